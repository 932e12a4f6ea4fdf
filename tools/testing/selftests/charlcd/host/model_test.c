// SPDX-License-Identifier: GPL-2.0-only
/* The character model by itself: it does what the data sheets say, and objects to the rest. */

#include <kselftest_harness.h>

#include "sim/char/model.h"

#define US 1000ULL
#define MS 1000000ULL

static struct sim_char chip;
static struct sim_char_pins pins;
static u64 now;

static void start(struct sim_char_build build)
{
	build.address = 0x3c;
	build.columns = 20;
	build.rows = 4;
	sim_char_init(&chip, &build);
	pins = (struct sim_char_pins){ .driven = 0xff };
	now = 40 * MS;
}

static void drive(u64 then_ns)
{
	sim_char_drive(&chip, now, &pins);
	now += then_ns;
}

static void pulse(bool rs, u8 byte, u64 setup_ns, u64 high_ns, u64 then_ns)
{
	pins.rs = rs;
	pins.data = byte;
	drive(setup_ns);
	pins.e = true;
	drive(high_ns);
	pins.e = false;
	drive(then_ns);
}

static void put(bool rs, u8 byte)
{
	pulse(rs, byte, 60, 450, 43 * US);
}

static int send(u32 hz, const char *bytes, unsigned int length)
{
	return sim_char_i2c_message(&chip, &now, hz, 0x3c, false, (u8 *)bytes, length);
}

/* Whether the first complaint has @words, which is then forgotten. */
static bool complained(const char *words)
{
	bool found = chip.log.count && strstr(chip.log.first[0].rule, words);

	chip.log.count = 0;
	return found;
}

TEST(addresses_shifts_and_glyphs)
{
	u8 dots[SIM_CHAR_MAX_DOTS];

	start((struct sim_char_build){ });
	EXPECT_EQ(-1, sim_char_code(&chip, 0, 0));
	put(0, 0x38);
	put(0, 0x0e);
	put(0, 0x48);
	put(1, 0x11);
	put(0, 0x80 + 0x27);
	put(1, 'a');
	put(1, 0x09);
	EXPECT_EQ('a', sim_char_code(&chip, 19, 2));
	EXPECT_EQ(0x09, sim_char_code(&chip, 0, 1));

	sim_char_glass(&chip, false, dots);
	EXPECT_EQ(0, memcmp(dots + 9 * 119, "\1\0\0\0\1\0\0", 7));
	EXPECT_EQ(0, memcmp(dots + 16 * 119 + 5, "\0\1\1\1\1\1\0", 7));

	put(0, 0x1c);
	EXPECT_EQ('a', sim_char_code(&chip, 0, 0));
	EXPECT_TRUE(sim_char_cursor_at(&chip, 2, 1));
	put(0, 0x30);
	EXPECT_EQ(-1, sim_char_code(&chip, 1, 1));
	EXPECT_EQ(0, chip.log.count);
}

TEST(it_objects_to_haste)
{
	start((struct sim_char_build){ });
	now = 39 * MS;
	pulse(0, 0x0c, 60, 450, MS);
	EXPECT_TRUE(complained("power-on") && !chip.display);

	pulse(0, 0x0c, 60, 450, 38 * US);
	put(0, 0x0f);
	EXPECT_TRUE(complained("busy") && !chip.cursor);
	pulse(0, 0x01, 60, 450, 1500 * US);
	put(0, 0x0f);
	EXPECT_TRUE(complained("busy"));

	pulse(1, 'a', 59, 450, 43 * US);
	EXPECT_TRUE(complained("set-up"));
	pulse(1, 'a', 60, 449, 43 * US);
	EXPECT_TRUE(complained("E pulse"));

	pins = (struct sim_char_pins){ .driven = 0x80, .rw = true };
	pulse(0, 0, 60, 450, US);
	EXPECT_TRUE(complained("both sides"));
}

TEST(without_its_reset_it_needs_three_function_sets)
{
	start((struct sim_char_build){ .slow_supply = true });
	pulse(0, 0x30, 60, 450, 4 * MS);
	put(0, 0x30);
	EXPECT_TRUE(complained("busy"));
	now += MS;
	pulse(0, 0x30, 60, 450, 100 * US);
	pulse(0, 0x01, 60, 450, 2 * MS);
	EXPECT_EQ(0, chip.count.starts);
	put(0, 0x30);
	put(0, 0x01);
	EXPECT_EQ(1, chip.count.starts);
	EXPECT_EQ(0, chip.log.count);
}

TEST(the_rw1063_is_too_slow_for_400_khz)
{
	start((struct sim_char_build){ SIM_CHAR_RW1063 });
	EXPECT_EQ(0, send(100000, "\x80\x38\x80\x0c\x80\x06\x40hi", 9));
	EXPECT_EQ('i', sim_char_code(&chip, 1, 0));
	EXPECT_EQ(0, chip.log.count);

	send(400000, "\xc0x\xc0y", 4);
	EXPECT_TRUE(complained("busy"));
	send(100000, "\x00\x28", 2);
	EXPECT_TRUE(complained("DL"));
	EXPECT_EQ(-ENXIO, sim_char_i2c_message(&chip, &now, 100000, 0x3d, false, NULL, 0));
}

TEST(the_backpack_moves_all_its_pins_at_once)
{
	start((struct sim_char_build){ SIM_CHAR_BACKPACK });
	send(100000, "\x00", 1);
	EXPECT_TRUE(complained("hold"));
	send(100000, "\x0d\x09", 2);
	EXPECT_TRUE(complained("set-up"));
	EXPECT_TRUE(chip.backlight);
}

TEST_HARNESS_MAIN
