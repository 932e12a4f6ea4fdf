// SPDX-License-Identifier: GPL-2.0-only
/* "t6963ctl doctor" against each of the simulated cable's faults. */

#include <sys/mount.h>
#include <sys/stat.h>

#include <kselftest_harness.h>

#include "tool.h"

/* This comes first, while the driver has never been loaded. */
TEST(says_why_there_is_no_display)
{
	EXPECT_EQ(1, tool("list"));
	EXPECT_TRUE(tool_said("no T6963C display"));
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("the driver is not loaded"));

	/* Its GPIO chip is still missing. */
	modprobe("t6963c-gpio");
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("the driver has not taken it"));

	ASSERT_TRUE(run("mount -t tmpfs empty /sys/bus/platform/devices"));
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("dtoverlay=t6963c"));
	ASSERT_TRUE(run("umount /sys/bus/platform/devices"));
}

/* The faults break the model's rules, so its log is not looked at. */
FIXTURE(doctor) {
	struct panel panel;
};

FIXTURE_SETUP(doctor)
{
	panel_prepare(&self->panel, &(struct spec){ .height = 16, .readable = true });
}

FIXTURE_TEARDOWN(doctor)
{
	node_unplug(self->panel.node.name);
}

/* Each fault comes after the probe, so it is found only if the test is run again. */
TEST_F(doctor, explains_each_fault)
{
	static const struct {
		const char *file;
		unsigned int value;
		const char *words;
	} faults[] = {
		{ "faults/unplugged", 1, "every data line reads high" },
		{ "faults/held_in_reset", 1, "cannot tell these apart" },
		{ "faults/ce_inverted", 1, "/CE is inverted" },
		{ "faults/reset_inverted", 1, "/RESET is inverted" },
		{ "faults/cd_inverted", 1, "C/D is inverted" },
		{ "faults/wr_open", 1, "Check /WR" },
		{ "faults/jammed", 1, "stays busy" },
		{ "faults/stuck_high", 0x10, "D4 is always high" },
		{ "faults/stuck_low", 0x80, "D7 is always low" },
		{ "faults/shorted", 0x0c, "D2 and D3 always have the same level" },
		{ "faults/swapped", 0x41, "D0 and D6 are swapped" },
		{ "faults/stuck_low", 0x18, "no single fault" },
		{ "error", EIO, "side of the bus failed" },
	};
	struct panel *panel = &self->panel;
	int i;

	ASSERT_TRUE(node_plug(&panel->node));
	EXPECT_EQ(0, tool("doctor"));
	EXPECT_TRUE(tool_said("lcd-bench1: ok\n"));
	EXPECT_TRUE(tool_said("Contrast") && tool_said("Backlight"));
	EXPECT_TRUE(tool_said("errors 0, repairs 0"));

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_set(panel, faults[i].file, faults[i].value);
		EXPECT_EQ(1, tool("doctor"));
		EXPECT_TRUE(tool_said(faults[i].words));
		panel_set(panel, faults[i].file, 0);
	}

	EXPECT_EQ(0, tool("doctor"));
	EXPECT_TRUE(tool_said("If these keep rising"));

	panel_set(panel, "faults/floats_low", 1);
	panel_set(panel, "faults/unplugged", 1);
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("every data line reads low"));
}

TEST_F(doctor, too_little_ram)
{
	node_u32(&self->panel.node, "toshiba,ram-size", 32768);
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("only 8192 bytes"));
}

TEST_F(doctor, no_lower_half)
{
	node_flag(&self->panel.node, "toshiba,dual-scan");
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("not dual-scan"));
}

TEST_F(doctor, a_slow_oscillator)
{
	node_u32(&self->panel.node, "clock-frequency", 5000000);
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, tool("doctor"));
	EXPECT_TRUE(tool_said("oscillator is slower"));
}

TEST_F(doctor, claims_nothing_about_write_only_wiring)
{
	node_delete(&self->panel.node, "rd-gpios");
	panel_set(&self->panel, "faults/unplugged", 1);
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(0, tool("doctor"));
	EXPECT_TRUE(tool_said("cannot know") && tool_said("t6963ctl pattern"));
}

TEST_F(doctor, advice_keeps_within_the_ratings)
{
	node_delete(&self->panel.node, "rd-gpios");
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(0, tool("doctor"));
	EXPECT_TRUE(tool_said("21 V") && tool_omitted("whole range"));
	EXPECT_TRUE(tool_said("module's own VDD") && tool_omitted("at 5 V"));
	EXPECT_TRUE(tool_said("74HCT245") && tool_said("RA6963 needs 4.0 V"));
}

TEST_F(doctor, names_the_parameters_of_the_overlay)
{
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(0, tool("doctor"));
	EXPECT_TRUE(tool_said("set font-width=6") && tool_said("dtoverlay=t6963c"));
	EXPECT_TRUE(tool_omitted("parport") && tool_omitted("{"));
}

/* Runs it on a machine that has this line among its sound cards. */
static int doctor_with_sound(const char *card)
{
	int status;

	if (mount("sound", "/proc", "tmpfs", 0, NULL) || mkdir("/proc/asound", 0755) ||
	    !run(text("echo '%s' >/proc/asound/cards", card)))
		bail("making a sound card");

	status = tool("doctor");
	umount("/proc");

	return status;
}

TEST_F(doctor, the_headphone_jack_clashes_with_a_dimmer)
{
	const char *jack = " 0 [Headphones     ]: bcm2835_headpho - bcm2835 Headphones";
	struct node dimmer;

	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(0, doctor_with_sound(jack));

	node_begin(&dimmer, "t6963c-dimmer", "pwm-backlight");
	node_plug(&dimmer);
	EXPECT_EQ(0, doctor_with_sound(" 0 [vc4hdmi0       ]: vc4-hdmi - vc4-hdmi-0"));
	EXPECT_EQ(1, doctor_with_sound(jack));
	EXPECT_TRUE(tool_said("lcd-bench1: ok\n") && tool_said("dtparam=audio=off"));
	node_unplug(dimmer.name);
}

static void add_property(const char *node, const char *name, const void *value, size_t size)
{
	const char *path = text("/proc/device-tree/%s/%s", node, name);

	if (!run(text("mkdir -p /proc/device-tree/%s && : >%s", node, path)) ||
	    write_file(path, value, size) < 0)
		bail("making %s", path);
}

/* Runs it on a Pi whose device tree has what backlight-pwm adds, for this pin and channel. */
static int doctor_with_pwm(const char *controller, const char *dimmer, int gpio, int channel)
{
	const char pins[4] = { [3] = gpio }, pwms[16] = { [3] = 9, [7] = channel };
	struct node node;
	int status;

	node_begin(&node, dimmer, "pwm-backlight");
	node_plug(&node);
	if (mount("tree", "/proc", "tmpfs", 0, NULL))
		bail("making a device tree");

	add_property("__symbols__", "gpio", "/soc/gpio@0", sizeof("/soc/gpio@0"));
	add_property("soc/gpio@0", "compatible", controller, strlen(controller) + 1);
	add_property("soc/gpio@0/t6963c-pwm", "brcm,pins", pins, sizeof(pins));
	add_property(dimmer, "pwms", pwms, sizeof(pwms));
	status = tool("doctor");
	umount("/proc");
	node_unplug(dimmer);

	return status;
}

TEST_F(doctor, a_dimmer_on_the_wrong_channel)
{
	const char *pi4 = "brcm,bcm2711-gpio", *pi5 = "raspberrypi,rp1-gpio";

	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, doctor_with_pwm(pi5, "t6963c-dimmer", 18, 0));
	EXPECT_TRUE(tool_said("GPIO 18 is channel 2") && tool_said("backlight-pwm-chan=2"));
	EXPECT_EQ(1, doctor_with_pwm(pi5, "t6963c-2-dimmer", 18, 0));
	EXPECT_EQ(0, doctor_with_pwm(pi5, "t6963c-dimmer", 18, 2));
	EXPECT_EQ(0, doctor_with_pwm(pi5, "t6963c-dimmer", 12, 0));
	EXPECT_EQ(0, doctor_with_pwm(pi4, "t6963c-dimmer", 18, 0));
	EXPECT_EQ(1, doctor_with_pwm(pi4, "t6963c-dimmer", 18, 2));
	EXPECT_TRUE(tool_said("backlight-pwm-chan=0"));
}

/* Runs it with a pipe in place of the driver's file, which takes the request and answers. */
static int doctor_given(struct panel *panel, const char *diagnosis)
{
	int status;

	if (!run(text("mkfifo /tmp/answer && mount -o bind /tmp/answer %s",
		      node_file(panel->node.name, "diagnosis"))) ||
	    !run(text("{ cat /tmp/answer; echo %s >/tmp/answer; } >/dev/null &", diagnosis)))
		bail("replacing the diagnosis");

	status = tool("doctor");
	if (!run(text("umount -l %s && rm /tmp/answer", node_file(panel->node.name, "diagnosis"))))
		bail("restoring the diagnosis");

	return status;
}

TEST_F(doctor, errors_on_write_only_wiring)
{
	node_delete(&self->panel.node, "rd-gpios");
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, doctor_given(&self->panel, "supply-error"));
	EXPECT_TRUE(tool_said("could not be switched") && tool_said("dmesg"));
	EXPECT_EQ(1, doctor_given(&self->panel, "bus-error"));
	EXPECT_TRUE(tool_said("side of the bus failed"));
}

TEST_F(doctor, an_older_or_a_newer_driver)
{
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(1, doctor_given(&self->panel, "unknown"));
	EXPECT_TRUE(tool_said("side of the bus failed"));
	EXPECT_EQ(1, doctor_given(&self->panel, "on-fire"));
	EXPECT_TRUE(tool_said("newer than t6963ctl"));
}

TEST_HARNESS_MAIN
