// SPDX-License-Identifier: GPL-2.0-only
/* What an owner sets and sends: names for new_device, messages, modes and files. */

#include <kselftest_harness.h>

#include "lcd.h"

#define PARAMETERS "/sys/module/hd44780u/parameters/"

FIXTURE(owner) {
	struct lcd lcd;
};

FIXTURE_SETUP(owner)
{
}

FIXTURE_TEARDOWN(owner)
{
	EXPECT_EQ(0, lcd_finish(&self->lcd));
}

TEST_F(owner, new_device_takes_the_size_and_the_mode_from_the_name)
{
	static const struct {
		const char *line;
		struct lcd_spec spec;
	} modules[] = {
		{ "rw1063 0x3d", { RW1063 } },
		{ "hd44780u-pcf8574 0x27", { BACKPACK } },
		{ "aip31068-16x2-text 0x3e", { AIP31068, .text_mode = true } },
		{ "pcf8574-40x4-text 0x27", { BACKPACK, 1, 40, 4, .text_mode = true } },
		{ "mcp23008-16x1s-text 0x27", { MCP23008, 1, 16, 1, true, .text_mode = true } },
		{ "mjkdz-20x4 0x27", { BACKPACK, 1, 20, 4, .wires = 0xa1237654 } },
		{ "ws0010-20x2 0x27", { BACKPACK, 1, 20, 2, .oled = true } },
	};
	struct lcd *lcd = &self->lcd;

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		const struct lcd_spec *spec = &lcd->spec;
		const char *codes;

		lcd_prepare(lcd, &modules[i].spec);
		node_string(&lcd->node, "status", "disabled");
		ASSERT_FALSE(lcd_plug(lcd));
		ASSERT_TRUE(run(text("cd /sys/devices/platform/char1/i2c-* && echo %s >new_device",
				     modules[i].line)));
		ASSERT_EQ(0, lcd_print(lcd, text("\033[Lx%uy%u;end!", spec->width - 3,
						 spec->height - 1)))
			TH_LOG("%s", modules[i].line);
		codes = lcd_codes(lcd);
		EXPECT_EQ(spec->height - 1, strspn(codes, "\n"));
		EXPECT_STREQ(text("%*s", spec->width, "end"), codes + strspn(codes, "\n"));
		EXPECT_EQ(spec->text_mode, atoi(read_text(lcd_file(lcd, "text_mode"))));
		EXPECT_EQ(0, sim_violations(lcd->sim));
	}
}

/* The simulator shuts the one device down, which counts as a reboot. */
static const char *last_words(struct lcd *lcd)
{
	if (lcd_print(lcd, "mine\033(0\033]0;") ||
	    write_text(SIM_DIR "/shutdown", basename(lcd->device)))
		bail("shutting %s down", lcd->device);
	return lcd_codes(lcd);
}

TEST_F(owner, properties_word_the_messages)
{
	struct lcd_spec spec = { RW1063, .text_mode = true };
	struct lcd *lcd = &self->lcd;

	lcd_prepare(lcd, &spec);
	node_string(&lcd->node, "display-greeting", "Grüß\nGott");
	node_string(&lcd->node, "display-reboot-message", "Back soon");
	ASSERT_TRUE(lcd_plug(lcd));
	EXPECT_STREQ("Gr\xf5\xe2\nGott", lcd_codes(lcd));
	EXPECT_STREQ("Back soon", last_words(lcd));

	lcd_prepare(lcd, &spec);
	node_string(&lcd->node, "display-greeting", "");
	ASSERT_TRUE(lcd_plug(lcd));
	EXPECT_STREQ("", lcd_codes(lcd));
	EXPECT_STREQ("Rebooting", last_words(lcd));

	lcd_prepare(lcd, &spec);
	node_flag(&lcd->node, "display-quiet");
	ASSERT_TRUE(lcd_plug(lcd));
	EXPECT_STREQ("", lcd_codes(lcd));
	EXPECT_STREQ("mine", last_words(lcd));
}

TEST_F(owner, parameters_word_them_too)
{
	struct lcd_spec spec = { RW1063, .text_mode = true };
	struct lcd *lcd = &self->lcd;

	lcd_load();
	ASSERT_TRUE(run("cd " PARAMETERS " && echo Hello >greeting && echo >reboot_message"));
	lcd_start(lcd, &spec);
	EXPECT_STREQ("Hello", lcd_codes(lcd));
	EXPECT_STREQ("mine", last_words(lcd));

	lcd_start(lcd, &spec);
	ASSERT_EQ(0, write_text(PARAMETERS "reboot_message", "Bye"));
	EXPECT_STREQ("Bye", last_words(lcd));
	EXPECT_TRUE(run("rmmod hd44780u-i2c hd44780u-gpio hd44780u"));
}

TEST_F(owner, a_backlight_can_be_active_low)
{
	struct lcd *lcd = &self->lcd;

	lcd_prepare(lcd, &(struct lcd_spec){ BACKPACK, .wires = 0x7654a321 });
	node_flag(&lcd->node, "hit,backlight-active-low");
	ASSERT_TRUE(lcd_plug(lcd));
	EXPECT_EQ(1, sim_get(lcd->sim, "backlight"));
	ASSERT_EQ(0, lcd_print(lcd, "\033[L-"));
	EXPECT_EQ(0, sim_get(lcd->sim, "backlight"));
}

TEST_F(owner, a_log_wraps_and_scrolls)
{
	struct lcd *lcd = &self->lcd;

	lcd_prepare(lcd, &(struct lcd_spec){ BACKPACK, .text_mode = true });
	node_flag(&lcd->node, "display-wrap");
	node_flag(&lcd->node, "display-scroll");
	ASSERT_TRUE(lcd_plug(lcd));
	EXPECT_EQ(NULL, strchr(lcd_codes(lcd), '\n'));
	ASSERT_TRUE(run("seq 9 >/tmp/log; echo eth0: link becomes ready >>/tmp/log;"
			"tail /tmp/log >/dev/lcd"));
	EXPECT_STREQ("eth0: link becom\nes ready", lcd_codes(lcd));
	ASSERT_TRUE(run("clear >/dev/lcd; printf '\\033[2;5HHi' >/dev/lcd"));
	EXPECT_STREQ("\n    Hi", lcd_codes(lcd));
}

TEST_F(owner, a_file_from_notepad_is_read)
{
	struct lcd *lcd = &self->lcd;

	lcd_start(lcd, &(struct lcd_spec){ RW1063, .text_mode = true });
	ASSERT_EQ(10, write_file("/dev/lcd", "\xff\xfe\xa2\x30\r\0\n\0\xe4\0", 10));
	ASSERT_EQ(0, lcd_print(lcd, "ö"));
	EXPECT_STREQ("\xb1\n\xe1\xef", lcd_codes(lcd));
}

TEST_HARNESS_MAIN
