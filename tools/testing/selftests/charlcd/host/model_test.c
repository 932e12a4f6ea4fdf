// SPDX-License-Identifier: GPL-2.0-only
/* The character model alone: it follows the data sheets, and logs everything that breaks them. */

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
	EXPECT_TRUE(complained("power-on") && !chip.controllers->display);

	pulse(0, 0x0c, 60, 450, 38 * US);
	put(0, 0x0f);
	EXPECT_TRUE(complained("busy") && !chip.controllers->cursor);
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

TEST(the_aip31068_wakes_sooner_and_ignores_dl)
{
	start((struct sim_char_build){ SIM_CHAR_AIP31068 });
	now = 14 * MS;
	send(100000, "\x00\x0c", 2);
	EXPECT_TRUE(complained("power-on"));
	now = 15 * MS;
	EXPECT_EQ(0, send(100000, "\x80\x28\x80\x0c\x40hi", 7));
	EXPECT_EQ('i', sim_char_code(&chip, 1, 0));
	EXPECT_EQ(0, chip.log.count);
	send(400000, "\x40xy", 3);
	EXPECT_TRUE(complained("busy"));
}

TEST(the_mcp23008_moves_on_from_register_to_register)
{
	u8 read[2];

	start((struct sim_char_build){ SIM_CHAR_MCP23008 });
	send(100000, "\x09\x80", 2);
	EXPECT_FALSE(chip.backlight);
	send(100000, "\x0a", 1);
	sim_char_i2c_message(&chip, &now, 100000, 0x3c, true, read, 2);
	EXPECT_TRUE(read[0] == 0x80 && read[1] == 0xff);

	/* The second byte rolls over into IODIR, until SEQOP is set. */
	send(100000, "\x0a\x80\x00", 3);
	EXPECT_TRUE(chip.backlight);
	send(100000, "\x05\x20", 2);
	send(100000, "\x0a\x80\x00", 3);
	EXPECT_FALSE(chip.backlight);
	EXPECT_EQ(0, chip.log.count);
}

static void put_nibbles(const char *digits)
{
	for (pins.driven = 0xf0; *digits; digits++)
		pulse(0, hex_to_bin(*digits) << 4, 60, 450, 7 * MS);
}

TEST(the_ws0010_regains_step_after_five_zeros)
{
	for (int slipped = 0; slipped < 2; slipped++) {
		start((struct sim_char_build){ .oled = true });
		now = 499 * MS;
		put_nibbles("2");
		EXPECT_TRUE(complained("power-on"));
		put_nibbles(slipped ? "28" : "2");
		put_nibbles("000002280c");
		EXPECT_EQ(-1, sim_char_code(&chip, 0, 1));
		put_nibbles("17");
		EXPECT_EQ(' ', sim_char_code(&chip, 0, 1));
		EXPECT_EQ(0, chip.log.count);
	}
	put_nibbles("333");
	EXPECT_TRUE(complained("told eight"));
}

TEST_HARNESS_MAIN
