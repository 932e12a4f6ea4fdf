// SPDX-License-Identifier: GPL-2.0-only
/* The whole character driver: every bus, the node, sysfs, bad device trees and faults. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/mman.h>

#include "lcd.h"

#define NOBODY		65534
#define SCRUB_MS	1000
#define LONG_S		300
#define TEN_BITS	0x80000000
#define GLYPH		"\033[LG1000a1f1f0e040000;"

FIXTURE(bus) {
	struct lcd lcd;
};

FIXTURE_VARIANT(bus) {
	struct lcd_spec spec;
	/* The I2C transfers for an address and eight cells. */
	unsigned int transfers;
};

FIXTURE_VARIANT_ADD(bus, gpio_8x1) { { PARALLEL, .width = 8, .height = 1 } };
FIXTURE_VARIANT_ADD(bus, gpio_8_bits_40x2) { { PARALLEL, .width = 40, .eight_bits = true } };
FIXTURE_VARIANT_ADD(bus, gpio_busy_flag) { { PARALLEL, .busy_flag = true } };
FIXTURE_VARIANT_ADD(bus, gpio_posted) { { PARALLEL, ON_RP1 } };
FIXTURE_VARIANT_ADD(bus, gpio_posted_busy_flag) { { PARALLEL, ON_RP1, .busy_flag = true } };
FIXTURE_VARIANT_ADD(bus, backpack_20x4) { { BACKPACK, .width = 20, .height = 4 }, 1 };
FIXTURE_VARIANT_ADD(bus, backpack_split) { { BACKPACK, .height = 1, .split = true }, 1 };
FIXTURE_VARIANT_ADD(bus, backpack_smbus_400_khz) { { BACKPACK, .hz = 400000, .smbus = 33 }, 2 };
FIXTURE_VARIANT_ADD(bus, backpack_smbus_bytes) { { BACKPACK, .smbus = 2 }, 19 };
FIXTURE_VARIANT_ADD(bus, rw1063) { { RW1063 }, 1 };
FIXTURE_VARIANT_ADD(bus, rw1063_400_khz) { { RW1063, .hz = 400000 }, 9 };
FIXTURE_VARIANT_ADD(bus, rw1063_unknown_clock) { { RW1063, .no_clock = true }, 9 };
FIXTURE_VARIANT_ADD(bus, rw1063_smbus) { { RW1063, .smbus = 33 }, 1 };
FIXTURE_VARIANT_ADD(bus, rw1063_smbus_400_khz) { { RW1063, .hz = 400000, .smbus = 2 }, 9 };
FIXTURE_VARIANT_ADD(bus, rw1063_short_messages) { { RW1063, .max_length = 8 }, 2 };
FIXTURE_VARIANT_ADD(bus, aip31068) { { AIP31068 }, 1 };
FIXTURE_VARIANT_ADD(bus, mjkdz) { { BACKPACK, .wires = 0xa1237654, .pin_map = "mjkdz" }, 1 };
FIXTURE_VARIANT_ADD(bus, mcp23008) { { MCP23008 }, 1 };
FIXTURE_VARIANT_ADD(bus, mcp23008_smbus) { { MCP23008, .smbus = 33 }, 2 };
FIXTURE_VARIANT_ADD(bus, gpio_40x4) { { PARALLEL, .width = 40, .height = 4, .busy_flag = true } };
FIXTURE_VARIANT_ADD(bus, backpack_40x4) { { BACKPACK, .width = 40, .height = 4 }, 1 };
FIXTURE_VARIANT_ADD(bus, gpio_oled) { { PARALLEL, .oled = true } };
FIXTURE_VARIANT_ADD(bus, backpack_oled) { { BACKPACK, .oled = true }, 1 };
FIXTURE_VARIANT_ADD(bus, plate) { { PLATE }, 1 };
FIXTURE_VARIANT_ADD(bus, plate_smbus) { { PLATE, .smbus = 33 }, 2 };
FIXTURE_VARIANT_ADD(bus, st7032_8x2) { { ST7032, .width = 8 }, 1 };
FIXTURE_VARIANT_ADD(bus, st7032_5_volts) { { ST7032, .five_volts = true }, 1 };
FIXTURE_VARIANT_ADD(bus, st7036_20x2) { { ST7036, .width = 20, .hz = 400000 }, 9 };

FIXTURE_SETUP(bus)
{
	lcd_start(&self->lcd, &variant->spec);
	/* The console listens to the buttons, whose polling would be counted as transfers. */
	if (variant->spec.kind == PLATE)
		lcd_inhibit_buttons(&self->lcd, true);
}

FIXTURE_TEARDOWN(bus)
{
	EXPECT_EQ(0, lcd_finish(&self->lcd));
	EXPECT_STREQ("", lcd_codes(&self->lcd));
	EXPECT_EQ(0, sim_get(self->lcd.sim, "backlight"));
}

TEST_F(bus, shows_every_cell)
{
	struct lcd *lcd = &self->lcd;
	enum kind kind = lcd->spec.kind;
	bool has_light = kind <= BACKPACK || kind == MCP23008 || kind == PLATE;
	char screen[256], *end = screen;
	long long before;

	EXPECT_EQ(0, strncmp("Linux-", lcd_codes(lcd), 6));
	EXPECT_EQ(has_light, sim_get(lcd->sim, "backlight"));
	EXPECT_EQ(has_light, exists("/sys/class/leds/lcd::backlight"));

	for (int i = 0; i < lcd->spec.width * lcd->spec.height; i++)
		end += sprintf(end, i && !(i % lcd->spec.width) ? "\n%c" : "%c", '!' + i % 58);
	ASSERT_EQ(0, lcd_print(lcd, screen));
	EXPECT_STREQ(screen, lcd_codes(lcd));
	EXPECT_STREQ(screen, read_text(lcd_file(lcd, "text")));
	EXPECT_EQ(lcd->spec.width, atoi(read_text(lcd_file(lcd, "width"))));
	EXPECT_EQ(lcd->spec.height, atoi(read_text(lcd_file(lcd, "height"))));

	before = sim_get(lcd->sim, "instructions");
	ASSERT_EQ(0, lcd_print(lcd, text("\f%s", screen)));
	EXPECT_EQ(0, sim_get(lcd->sim, "instructions") - before);
	ASSERT_EQ(0, lcd_print(lcd, "\033[Lx3y0;7"));
	EXPECT_EQ(2, sim_get(lcd->sim, "instructions") - before);

	before = sim_get(lcd->sim, "transfers");
	ASSERT_EQ(0, lcd_print(lcd, "\rabcdefgh"));
	EXPECT_EQ(variant->transfers, sim_get(lcd->sim, "transfers") - before);
	EXPECT_EQ(sim_get(lcd->sim, "messages"), sim_get(lcd->sim, "transfers"));
	EXPECT_EQ(lcd->spec.busy_flag, !!sim_get(lcd->sim, "status_reads"));
}

FIXTURE(lcd) {
	struct lcd one, two, three;
};

FIXTURE_SETUP(lcd)
{
	kmsg_clear();
}

FIXTURE_TEARDOWN(lcd)
{
	struct lcd *lcds[] = { &self->one, &self->two, &self->three };

	for (int i = 0; i < ARRAY_SIZE(lcds); i++)
		if (*lcds[i]->sim)
			EXPECT_EQ(0, lcd_finish(lcds[i]));
}

TEST_F(lcd, echo_is_right_in_text_mode)
{
	lcd_start(&self->one, &(struct lcd_spec){ RW1063, .text_mode = true });
	lcd_start(&self->two,
		  &(struct lcd_spec){ BACKPACK, 2, .text_mode = true, .european = true });
	ASSERT_TRUE(run("echo '21°C äöü →' >/dev/lcd && echo '21°C äöü →' >/dev/lcd1"));
	EXPECT_STREQ("21\337C \xe1\xef\xf5 \x7e", lcd_codes(&self->one));
	EXPECT_STREQ("21\260C \xe4\xf6\xfc \x1a", lcd_codes(&self->two));
	EXPECT_STREQ(text("21°C äöü →%6s\n%16s", "", ""),
		     read_text(lcd_file(&self->one, "text")));

	/* Closing the node shows what could have been the start of a character. */
	ASSERT_EQ(0, lcd_print(&self->one, "\f21\xdf"));
	EXPECT_STREQ("21\xdf", lcd_codes(&self->one));
	EXPECT_STREQ("1", read_text(lcd_file(&self->one, "text_mode")));
	ASSERT_EQ(0, lcd_print(&self->one, "\033[Lu"));
	EXPECT_STREQ("0", read_text(lcd_file(&self->one, "text_mode")));
}

TEST_F(lcd, only_posted_writes_are_read_back)
{
	long long reads;

	for (unsigned int module = 2; module <= ON_RP1; module++) {
		struct lcd lcd;

		reads = sim_get(text("char%u", module), "line_reads");
		lcd_start(&lcd, &(struct lcd_spec){ PARALLEL, module });
		EXPECT_EQ(module == ON_RP1, sim_get(lcd.sim, "line_reads") > reads);
		EXPECT_EQ(0, lcd_finish(&lcd));
	}
}

TEST_F(lcd, each_display_has_its_node)
{
	lcd_start(&self->one, &(struct lcd_spec){ PARALLEL });
	lcd_start(&self->two, &(struct lcd_spec){ BACKPACK, 2 });
	lcd_start(&self->three, &(struct lcd_spec){ RW1063, 3 });
	ASSERT_TRUE(run("echo one >/dev/lcd && echo two >/dev/lcd1 && echo three >/dev/lcd2"));
	EXPECT_STREQ("one", lcd_codes(&self->one));
	EXPECT_STREQ("two", lcd_codes(&self->two));
	EXPECT_STREQ("three", lcd_codes(&self->three));

	ASSERT_EQ(0, lcd_bind(&self->one, false) ?: lcd_bind(&self->three, false));
	ASSERT_EQ(0, lcd_bind(&self->three, true) ?: lcd_bind(&self->one, true));
	EXPECT_STREQ("lcd", self->three.name);
	EXPECT_STREQ("lcd2", self->one.name);
}

/* Which of the node, the text and the setting that user can open, as bits. */
static int access_of(uid_t user, gid_t group)
{
	int status;

	if (!fork()) {
		if (setgid(group) || setuid(user))
			_exit(-1);
		_exit((open("/dev/lcd", O_WRONLY) >= 0) |
		      (open("/sys/class/misc/lcd/text", O_RDONLY) >= 0) << 1 |
		      (open("/sys/module/hd44780u/parameters/scrub_ms", O_WRONLY) >= 0) << 2);
	}
	wait(&status);
	return WEXITSTATUS(status);
}

TEST_F(lcd, who_may_do_what)
{
	void *forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd;

	lcd_start(&self->one, &(struct lcd_spec){ RW1063 });
	EXPECT_EQ(7, access_of(0, 0));
	EXPECT_EQ(0, access_of(NOBODY, NOBODY));
	ASSERT_TRUE(run("chgrp 44 /dev/lcd /sys/class/misc/lcd/text"));
	EXPECT_EQ(3, access_of(NOBODY, 44));

	EXPECT_TRUE(open("/dev/lcd", O_RDWR) < 0 && errno == EPERM);
	fd = lcd_open(&self->one);
	EXPECT_EQ(-EBUSY, lcd_open(&self->one));
	EXPECT_TRUE(write(fd, forbidden, 1) < 0 && errno == EFAULT);
	close(fd);
	EXPECT_EQ(-EINVAL, write_text("/sys/module/hd44780u/parameters/scrub_ms", "-1"));
}

TEST_F(lcd, a_huge_write_can_be_interrupted)
{
	size_t size = 1 << 30;
	char *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	long long began;
	ssize_t done;
	int fd;

	lcd_start(&self->one, &(struct lcd_spec){ RW1063 });
	fd = lcd_open(&self->one);
	began = now_ns();
	interrupt_in_ms(10);
	done = write(fd, zeros, size);
	EXPECT_TRUE(done > 0 && done < size);
	EXPECT_LT(now_ns() - began, 30000000);
}

TEST_F(lcd, the_backlight_flashes)
{
	lcd_start(&self->one, &(struct lcd_spec){ BACKPACK });
	ASSERT_EQ(0, lcd_print(&self->one, "\033[L-\033[L*"));
	sleep_ms(3900);
	EXPECT_EQ(1, sim_get(self->one.sim, "backlight"));
	sleep_ms(700);
	EXPECT_EQ(0, sim_get(self->one.sim, "backlight"));
}

TEST_F(lcd, unbinding_under_a_writer_and_a_scrub)
{
	struct lcd *lcd = &self->one;

	for (enum kind kind = PARALLEL; kind <= RW1063; kind++) {
		lcd_start(lcd, &(struct lcd_spec){ kind });
		ASSERT_TRUE(lcd_survives_unbinding(lcd, 10));
		ASSERT_EQ(0, lcd_finish(lcd));
	}
}

TEST_F(lcd, the_adapter_and_the_driver_go_while_the_node_is_open)
{
	pid_t writer;
	int fd;

	lcd_start(&self->one, &(struct lcd_spec){ BACKPACK });
	fd = lcd_open(&self->one);
	writer = lcd_start_writer(dup(fd));
	sleep_ms(20);
	node_unplug(self->one.sim);
	EXPECT_EQ(ENODEV, lcd_writer_error(writer));

	ASSERT_TRUE(run("rmmod hd44780u-i2c hd44780u-gpio hd44780u"));
	EXPECT_TRUE(write(fd, "é\xc3", 3) < 0 && errno == ENODEV);
	close(fd);
}

/* The probe must fail, with one line that has @message. */
static bool refused(struct lcd *lcd, const char *message)
{
	kmsg_clear();
	if (!lcd_plug(lcd) && kmsg_count(message) == 1 && !exists("/dev/lcd"))
		return true;

	run("dmesg | sed 's/^/# /'");
	return false;
}

static struct node *good_node(struct lcd *lcd, struct lcd_spec spec)
{
	lcd_prepare(lcd, &spec);
	return &lcd->node;
}

TEST_F(lcd, an_absent_module_fails_the_probe)
{
	struct lcd *lcd = &self->one;

	node_u32(good_node(lcd, (struct lcd_spec){ RW1063 }), "reg", 0x3e);
	EXPECT_TRUE(refused(lcd, "ENXIO: no module answers at address 0x3e"));
	node_u32(good_node(lcd, (struct lcd_spec){ BACKPACK }), "reg", 0x3f);
	EXPECT_TRUE(refused(lcd, "ENXIO: no module answers at address 0x3f"));
	good_node(lcd, (struct lcd_spec){ .busy_flag = true });
	lcd_fault(lcd, UNPLUG, 0);
	EXPECT_TRUE(refused(lcd, "ETIMEDOUT: no module answers on 4 data lines"));
}

TEST_F(lcd, a_ten_bit_address_is_not_taken_for_a_seven_bit_one)
{
	struct lcd *lcd = &self->one;

	node_u32(good_node(lcd, (struct lcd_spec){ RW1063 }), "reg", TEN_BITS | 0x3d);
	EXPECT_TRUE(refused(lcd, "ENXIO: no module answers at address 0x3d"));
	EXPECT_EQ(0, sim_get(lcd->sim, "instructions"));
}

TEST_F(lcd, a_bad_device_tree_is_refused)
{
	struct lcd_spec gpio = { }, tall = { .height = 4 };
	struct lcd *lcd = &self->one;

	node_delete(good_node(lcd, gpio), "enable-gpios");
	EXPECT_TRUE(refused(lcd, "enable-gpios is missing"));
	node_gpios(good_node(lcd, gpio), "data-gpios", "char-gpio1", 0, 5, false);
	EXPECT_TRUE(refused(lcd, "data-gpios has 5 lines, and needs 4 or 8"));
	node_gpios(good_node(lcd, gpio), "rs-gpios", "char-gpio1", 5, 1, false);
	EXPECT_TRUE(refused(lcd, "data-gpios: entry 1 is named twice"));
	node_flag(good_node(lcd, gpio), "hit,use-busy-flag");
	EXPECT_TRUE(refused(lcd, "hit,use-busy-flag needs rw-gpios"));
	node_delete(good_node(lcd, gpio), "display-width-chars");
	EXPECT_TRUE(refused(lcd, "display-width-chars is missing"));
	node_string(good_node(lcd, gpio), "display-height-chars", "seventeen");
	EXPECT_TRUE(refused(lcd, "display-height-chars must be one 32-bit number"));
	node_u32(good_node(lcd, tall), "display-width-chars", 40);
	EXPECT_TRUE(refused(lcd, "display-width-chars is 40, and must be from 1 to 20"));
	node_u32(good_node(lcd, tall), "internal-buffer-width", 25);
	EXPECT_TRUE(refused(lcd, "internal-buffer-width is 25, and must be from 16 to 24"));
	node_flag(good_node(lcd, gpio), "display-split-row");
	EXPECT_TRUE(refused(lcd, "display-split-row needs one row of even width, not 16x2"));
	node_string(good_node(lcd, gpio), "display-character-rom", "a01");
	EXPECT_TRUE(refused(lcd, "display-character-rom is \"a01\""));
	node_gpios(good_node(lcd, gpio), "enable-gpios", "char-gpio1", LINE_E, 3, false);
	EXPECT_TRUE(refused(lcd, "enable-gpios has 3 lines, and needs 1 or 2"));
	node_string(good_node(lcd, gpio), "display-chip", "oled");
	EXPECT_TRUE(refused(lcd, "display-chip is \"oled\", and must be"));
	good_node(lcd, (struct lcd_spec){ .oled = true, .european = true });
	EXPECT_TRUE(refused(lcd, "display-character-rom is \"a02\", which no ws0010 has"));
	node_string(good_node(lcd, (struct lcd_spec){ RW1063 }), "display-chip", "rs0010");
	EXPECT_TRUE(refused(lcd, "display-chip needs GPIO lines or a backpack"));
	good_node(lcd, (struct lcd_spec){ BACKPACK, .pin_map = "rs-rw-e" });
	EXPECT_TRUE(refused(lcd, "hit,pin-map is \"rs-rw-e\", and must name eight pins"));
	good_node(lcd, (struct lcd_spec){ MCP23008, .width = 40, .height = 4 });
	EXPECT_TRUE(refused(lcd, "only four rows with a second E line can be wider"));

	good_node(lcd, (struct lcd_spec){ RW1063, .hz = 1000000 });
	EXPECT_TRUE(refused(lcd, "the bus runs at 1000000 Hz, and the limit is 400000"));
	good_node(lcd, (struct lcd_spec){ RW1063, .smbus = 1 });
	EXPECT_TRUE(refused(lcd, "the adapter lacks transfers of one and two bytes"));
}

/* The second module has no faults. The first must end up showing the same picture. */
static void start_twins(struct lcd *one, struct lcd *two, struct lcd_spec spec, const char *picture)
{
	lcd_start(one, &spec);
	spec.module = 2;
	lcd_start(two, &spec);
	if (lcd_print(one, picture) || lcd_print(two, picture) || !lcd_same(one, two))
		bail("drawing the twins");
}

TEST_F(lcd, an_error_reaches_the_writer_and_the_next_write_restores)
{
	static const struct lcd_spec specs[] = { { .busy_flag = true }, { BACKPACK }, { RW1063 } };
	struct lcd *one = &self->one, *two = &self->two;

	for (int i = 0; i < ARRAY_SIZE(specs); i++) {
		start_twins(one, two, specs[i], GLYPH "\x01 old\n\033[LC");
		sim_set(one->sim, "bus_error", EREMOTEIO);
		EXPECT_EQ(-EREMOTEIO, lcd_print(one, "new"));
		sim_set(one->sim, "bus_error", 0);
		lcd_fault(one, BROWN_OUT, 0);
		EXPECT_EQ(0, lcd_print(one, "!") ?: lcd_print(two, "new!"));
		EXPECT_TRUE(lcd_same(one, two));
		EXPECT_EQ(1, lcd_counter(one, "errors"));
		EXPECT_EQ(1, lcd_counter(one, "repairs"));
		EXPECT_EQ(0, sim_violations(one->sim));
	}

	lcd_fault(one, NAK, 2);
	EXPECT_EQ(-EIO, lcd_print(one, "\fNAK"));
	EXPECT_EQ(0, lcd_print(one, "!"));
	EXPECT_STREQ("NAK!", lcd_codes(one));
}

TEST_F_TIMEOUT(lcd, faults_heal_within_a_period, LONG_S)
{
	static const struct lcd_spec specs[] = {
		{ }, { .busy_flag = true }, { BACKPACK }, { RW1063 }, { MCP23008 },
	};
	struct lcd *one = &self->one, *two = &self->two;

	for (int i = 0; i < ARRAY_SIZE(specs); i++) {
		start_twins(one, two, specs[i], GLYPH "\x01 text\n\033[LB");
		lcd_scrub_ms(SCRUB_MS);
		for (enum fault fault = DROP; fault <= STUCK_BUSY; fault++) {
			const char *digits = "0123456789" + fault - DROP;

			/* The write may or may not fail, and the writer does not retry. */
			sleep_ms(97 * fault);
			lcd_fault(one, fault, 3);
			lcd_print(one, text("\r%s\n\n", digits));
			lcd_print(two, text("\r%s\n\n", digits));
			lcd_fault(one, NO_FAULT, 0);
			sleep_ms(SCRUB_MS);

			/* Between the steps of a scrub the cursor is in place. */
			lcd_scrub_ms(0);
			sleep_ms(30);
			ASSERT_TRUE(lcd_same(one, two)) TH_LOG("bus %d, fault %d", i, fault);
			lcd_scrub_ms(SCRUB_MS);
		}
		sim_set(one->sim, "forgive", 1);
		sleep_ms(SCRUB_MS);
		EXPECT_EQ(0, sim_violations(one->sim) + sim_violations(two->sim));
		EXPECT_EQ(0, lcd_counter(two, "errors") + lcd_counter(two, "repairs"));
	}
}

TEST_F_TIMEOUT(lcd, a_lost_module_is_retried_ever_less_often, LONG_S)
{
	struct lcd *lcd = &self->one;

	lcd_start(lcd, &(struct lcd_spec){ BACKPACK });
	ASSERT_EQ(0, lcd_print(lcd, "still here"));
	lcd_fault(lcd, UNPLUG, 0);
	lcd_scrub_ms(10000);
	sleep_ms(30000);
	EXPECT_GE(lcd_counter(lcd, "errors"), 8);
	EXPECT_LE(lcd_counter(lcd, "errors"), 12);
	EXPECT_EQ(1, kmsg_count("lost the module at address 0x27: -ENXIO"));

	lcd_fault(lcd, NO_FAULT, 0);
	sleep_ms(10000);
	EXPECT_STREQ("still here", lcd_codes(lcd));
	EXPECT_EQ(1, lcd_counter(lcd, "repairs"));
	EXPECT_EQ(1, kmsg_count("is back"));

	/* A loose contact does not fill the log. */
	for (int i = 0; i < 20; i++) {
		lcd_fault(lcd, NAK, 0);
		lcd_print(lcd, text("\f%d", i));
		ASSERT_EQ(0, lcd_print(lcd, "!"));
	}
	EXPECT_LE(kmsg_count("the module"), 6);
}

TEST_F(lcd, a_stuck_chip_hangs_nobody)
{
	struct lcd *lcd = &self->one;
	long long began;

	lcd_start(lcd, &(struct lcd_spec){ .eight_bits = true, .busy_flag = true });
	lcd_scrub_ms(SCRUB_MS);
	lcd_fault(lcd, STUCK_BUSY, 0);
	began = now_ns();
	EXPECT_EQ(-ETIMEDOUT, lcd_print(lcd, "anyone?"));
	EXPECT_EQ(0, lcd_bind(lcd, false));
	EXPECT_LT(now_ns() - began, 500000000);
}

TEST_F_TIMEOUT(lcd, the_default_scrub_is_cheap_and_unseen, LONG_S)
{
	struct lcd *lcd = &self->one;
	long long bus_ns, scrubs;

	ASSERT_TRUE(run("modprobe -r hd44780u-i2c hd44780u-gpio hd44780u; modprobe hd44780u"));
	ASSERT_STREQ("10000", read_text("/sys/module/hd44780u/parameters/scrub_ms"));
	lcd_start(lcd, &(struct lcd_spec){ BACKPACK, .width = 20, .height = 4, .text_mode = true });
	ASSERT_EQ(0, lcd_print(lcd, "àáâãåèéê"));
	sim_set(lcd->sim, "watch", 1);
	bus_ns = sim_get(lcd->sim, "bus_ns");
	sleep_ms(11000);
	EXPECT_EQ(bus_ns, sim_get(lcd->sim, "bus_ns"));

	lcd_scrub_ms(10000);
	sleep_ms(100000);
	bus_ns = sim_get(lcd->sim, "bus_ns") - bus_ns;
	scrubs = lcd_counter(lcd, "scrubs");
	TH_LOG("%lld scrubs in 100 s took %.2f%% of the bus", scrubs, bus_ns / 1e9);
	EXPECT_GE(scrubs, 10);
	EXPECT_LT(bus_ns, 1000000000);
	EXPECT_EQ(0, sim_get(lcd->sim, "text_off_ns"));
}

TEST_F(lcd, it_comes_back_from_suspend)
{
	struct lcd *lcd = &self->one;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	lcd_start(lcd, &(struct lcd_spec){ BACKPACK });
	lcd_scrub_ms(1);
	ASSERT_EQ(0, lcd_print(lcd, "good night"));
	EXPECT_EQ(0, sleep_and_wake());
	EXPECT_EQ(2, sim_get(lcd->sim, "starts"));
	EXPECT_STREQ("good night", lcd_codes(lcd));
	EXPECT_EQ(1, sim_get(lcd->sim, "backlight"));
}

TEST_HARNESS_MAIN
