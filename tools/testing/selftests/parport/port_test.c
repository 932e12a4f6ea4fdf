// SPDX-License-Identifier: GPL-2.0-only
/* The parallel port: its wirings, its parameters, and ports that come, go or are taken. */

#include <errno.h>
#include <kselftest_harness.h>

#include "cable.h"

/* What the simulator's other driver does with a port. */
enum { RIVAL_NONE, RIVAL_REGISTERED, RIVAL_CLAIMING, RIVAL_EXCLUSIVE };

static const struct cable standard = STANDARD, windows = WINDOWS;
/* The size matters little here, and a small one is quick. */
static const struct spec small = { .width = 128, .height = 32 };

static bool bound(struct panel *panel)
{
	return exists(node_file(panel->node.name, "driver"));
}

static const char *setting(struct panel *panel, const char *name)
{
	return read_text(node_file(panel->node.name, name));
}

FIXTURE(wiring) {
	struct panel panel;
};

FIXTURE_VARIANT(wiring) {
	struct cable cable;
	bool reads, no_tristate, write_only, active_low;
};

FIXTURE_VARIANT_ADD(wiring, standard) { STANDARD, .reads = true };
FIXTURE_VARIANT_ADD(wiring, windows) { WINDOWS, .reads = true };
FIXTURE_VARIANT_ADD(wiring, standard_bg) { STANDARD_BG };
FIXTURE_VARIANT_ADD(wiring, windows_bg) { WINDOWS_BG };
FIXTURE_VARIANT_ADD(wiring, backlight_active_low) { WINDOWS_BG, .active_low = true };
FIXTURE_VARIANT_ADD(wiring, standard_no_tristate) { STANDARD, .no_tristate = true };
FIXTURE_VARIANT_ADD(wiring, windows_no_tristate) { WINDOWS, .no_tristate = true };
FIXTURE_VARIANT_ADD(wiring, write_only) { STANDARD, .write_only = true };
FIXTURE_VARIANT_ADD(wiring, custom_two_wires) { { "custom", .wr = 14, .cd = 1 } };

FIXTURE_VARIANT_ADD(wiring, custom_readable) {
	{ "custom", .wr = 17, .rd = 1, .ce = 14, .cd = 16 }, .reads = true
};

FIXTURE_VARIANT_ADD(wiring, custom_reset_and_backlight) {
	{ "custom", .wr = 1, .cd = 17, .reset = 16, .backlight = 14 }
};

FIXTURE_SETUP(wiring)
{
	struct spec spec = small;

	if (!kernel_has_parport())
		SKIP(return, "this kernel has no parallel ports");

	spec.state = LEFT_WRITING;
	cable_clear_bench();
	cable_solder("lpt0", &variant->cable, !variant->no_tristate);
	cable_prepare(&self->panel, &variant->cable, &spec);
	if (variant->write_only)
		node_flag(&self->panel.node, "write-only");
	if (variant->active_low)
		node_flag(&self->panel.node, "toshiba,backlight-active-low");
	kmsg_clear();
	ASSERT_TRUE(node_plug(&self->panel.node));
}

FIXTURE_TEARDOWN(wiring)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
	EXPECT_EQ(0, panel_get(&self->panel, "trespasses"));
}

TEST_F(wiring, carries_every_signal)
{
	bool has_light = variant->cable.backlight;
	struct panel *panel = &self->panel;
	struct canvas canvas = { };
	struct kms kms;

	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	EXPECT_TRUE(kms_survives_damage(&kms, &canvas, panel, 2, 1));
	EXPECT_EQ(variant->reads, panel_get(panel, "status_reads") > 0);
	EXPECT_STREQ(variant->reads ? "1" : "0", setting(panel, "readable"));
	EXPECT_EQ(variant->no_tristate, kmsg_count("parport0 cannot tristate"));
	EXPECT_EQ(!!variant->cable.reset, panel_get(panel, "resets") > 0);
	panel_settle(panel);
	EXPECT_EQ(has_light && !variant->active_low, panel_get(panel, "backlight_high"));

	ASSERT_EQ(0, kms_set_active(&kms, false));
	EXPECT_TRUE(panel_goes_blank(panel));
	EXPECT_EQ(has_light && variant->active_low, panel_get(panel, "backlight_high"));

	ASSERT_EQ(0, kms_set_active(&kms, true));
	EXPECT_TRUE(panel_shows(panel, canvas_picture(&canvas, &kms)));
	panel_settle(panel);
	EXPECT_EQ(has_light && !variant->active_low, panel_get(panel, "backlight_high"));
}

FIXTURE(port) {
	struct panel panel;
};

FIXTURE_SETUP(port)
{
	if (!kernel_has_parport())
		SKIP(return, "this kernel has no parallel ports");

	cable_clear_bench();
	cable_solder("lpt0", &standard, true);
	cable_prepare(&self->panel, &standard, &small);
	kmsg_clear();
}

FIXTURE_TEARDOWN(port)
{
	EXPECT_EQ(0, sim_violations("lpt0"));
	EXPECT_EQ(0, sim_get("lpt0", "trespasses"));
}

TEST_F(port, printer_is_left_alone)
{
	struct panel other;

	ASSERT_TRUE(run("rmmod t6963c_parport && modprobe t6963c-parport"));
	cable_solder("lpt1", &windows, true);
	sleep_ms(100);
	EXPECT_EQ(0, sim_get("lpt1", "accesses"));

	cable_prepare(&other, &windows, &(struct spec){ "lpt1", .height = 32 });
	ASSERT_TRUE(node_plug(&other.node));
	EXPECT_TRUE(cable_carries_pictures(&other, 0));
	EXPECT_EQ(0, sim_get("lpt0", "accesses"));
	EXPECT_EQ(0, write_text(SIM_DIR "/lpt0/rival", text("%d", RIVAL_EXCLUSIVE)));
	EXPECT_EQ(0, panel_finish(&other));
}

TEST_F(port, two_at_once)
{
	struct panel other;

	cable_solder("lpt1", &windows, false);
	cable_prepare(&other, &windows, &(struct spec){ "lpt1", .height = 32, .cell = 6 });
	ASSERT_TRUE(node_plug(&self->panel.node));
	ASSERT_TRUE(node_plug(&other.node));
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 1));
	EXPECT_TRUE(cable_carries_pictures(&other, 1));

	sim_set("lpt1", "present", 0);
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 1));
	EXPECT_EQ(0, panel_finish(&other));
}

TEST_F(port, appears_late)
{
	sim_set("lpt0", "present", 0);
	EXPECT_FALSE(node_plug(&self->panel.node));
	EXPECT_NE(NULL, strstr(read_text("/sys/kernel/debug/devices_deferred"),
			       "there is no parport0"));

	sim_set("lpt0", "present", 1);
	ASSERT_TRUE(bound(&self->panel));
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 1));
}

TEST_F(port, is_busy_at_first)
{
	struct panel *panel = &self->panel;
	struct canvas canvas = { };
	long long accesses;
	struct kms kms;
	__u64 seed = 1;

	panel_set(panel, "rival", RIVAL_CLAIMING);
	accesses = panel_get(panel, "accesses");
	ASSERT_TRUE(node_plug(&panel->node));
	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	canvas_noise(&canvas, NULL, &seed);
	EXPECT_EQ(0, kms_show(&kms, &canvas));
	sleep_ms(5000);
	EXPECT_EQ(accesses, panel_get(panel, "accesses"));
	EXPECT_EQ(1, kmsg_count("waiting for another driver to release parport0"));

	panel_set(panel, "rival", RIVAL_NONE);
	sleep_ms(2000);
	EXPECT_TRUE(panel_shows(panel, canvas_picture(&canvas, &kms)));
}

TEST_F(port, is_busy_for_good)
{
	sim_set("lpt0", "rival", RIVAL_CLAIMING);
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_EQ(0, panel_finish(&self->panel));
	EXPECT_EQ(0, sim_get("lpt0", "writes"));
	EXPECT_EQ(0, kmsg_count("not owner"));
}

/* lp registers on every port, and claims one only to print. */
TEST_F(port, is_kept_from_an_idle_driver)
{
	sim_set("lpt0", "rival", RIVAL_REGISTERED);
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 0));
	EXPECT_EQ(-EAGAIN, write_text(SIM_DIR "/lpt0/rival", text("%d", RIVAL_CLAIMING)));

	EXPECT_EQ(0, panel_finish(&self->panel));
	EXPECT_EQ(0, write_text(SIM_DIR "/lpt0/rival", text("%d", RIVAL_CLAIMING)));
}

TEST_F(port, vanishes_under_a_client_and_returns)
{
	struct panel *panel = &self->panel;
	struct canvas canvas = { };
	struct kms kms;
	__u64 seed = 1;

	ASSERT_TRUE(node_plug(&panel->node));
	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	EXPECT_TRUE(kms_survives_damage(&kms, &canvas, panel, 0, 2));
	canvas_noise(&canvas, NULL, &seed);
	EXPECT_EQ(0, kms_commit(&kms, &canvas, DRM_MODE_ATOMIC_NONBLOCK, NULL, 0));

	panel_set(panel, "present", 0);
	EXPECT_FALSE(bound(panel));
	EXPECT_TRUE(panel_goes_blank(panel));
	EXPECT_EQ(-ENODEV, kms_show(&kms, &canvas));

	/* It comes back as parport0 only if the driver has let go of the old one. */
	panel_set(panel, "present", 1);
	ASSERT_TRUE(bound(panel));
	EXPECT_TRUE(cable_carries_pictures(panel, 1));
}

TEST_F(port, loses_its_registers)
{
	ASSERT_TRUE(node_plug(&self->panel.node));
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 0));
	panel_settle(&self->panel);
	sim_set("lpt0", "bios", 1);
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 1));
}

TEST_F(port, sleeps_and_wakes)
{
	struct panel *panel = &self->panel;
	struct canvas canvas = { };
	struct kms kms;

	ASSERT_TRUE(node_plug(&panel->node));
	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	EXPECT_TRUE(kms_survives_damage(&kms, &canvas, panel, 0, 1));
	EXPECT_TRUE(exists("/sys/class/devlink/platform:lpt0--platform:lcd-lpt0"));
	ASSERT_EQ(0, sleep_and_wake());
	EXPECT_TRUE(panel_shows(panel, canvas_picture(&canvas, &kms)));
}

/* No command gets through, so it is the port's own pins that show which line it is. */
TEST_F(port, names_a_stuck_line)
{
	struct panel other;

	cable_solder("lpt1", &windows, true);
	cable_prepare(&other, &windows, &(struct spec){ "lpt1", .height = 32 });
	panel_set(&other, "faults/stuck_high", 1 << 1);
	ASSERT_TRUE(node_plug(&other.node));
	EXPECT_STREQ("stuck-high 1", setting(&other, "diagnosis"));
	panel_set(&other, "faults/stuck_high", 0);
}

/* It must have failed without an access to the port, and logged @message. */
static bool refused(bool accepted, const char *message)
{
	bool good = !accepted && kmsg_count(message) && !sim_get("lpt0", "accesses");

	if (!good)
		run("dmesg | sed 's/^/# /'");
	kmsg_clear();
	return good;
}

TEST_F(port, is_exclusively_anothers)
{
	sim_set("lpt0", "rival", RIVAL_EXCLUSIVE);
	EXPECT_TRUE(refused(node_plug(&self->panel.node), "has parport0 for itself alone"));
}

TEST_F(port, takes_one_module)
{
	struct panel other;

	ASSERT_TRUE(node_plug(&self->panel.node));
	cable_prepare(&other, &standard, &(struct spec){ "lpt1" });
	node_u32(&other.node, "toshiba,port", 0);
	EXPECT_FALSE(node_plug(&other.node));
	EXPECT_EQ(1, kmsg_count("parport0 already has lcd-lpt0 on it"));
	EXPECT_TRUE(cable_carries_pictures(&self->panel, 0));
}

TEST_F(port, must_be_named)
{
	node_delete(&self->panel.node, "toshiba,port");
	EXPECT_TRUE(refused(node_plug(&self->panel.node), "toshiba,port is missing"));
}

static bool load(struct panel *panel, const char * const *parameters)
{
	const char *command = "2>/dev/null modprobe t6963c-parport";

	while (*parameters)
		command = text("%s %s", command, *parameters++);
	snprintf(panel->node.name, sizeof(panel->node.name), "t6963c-parport.0");
	if (exists("/sys/module/t6963c_parport") && !run("rmmod t6963c_parport"))
		bail("unloading the driver");
	return run(command);
}

TEST_F(port, parameters_describe_the_glass)
{
	const struct spec spec = {
		.width = 160, .height = 64, .cell = 6, .dual_scan = true, .ram_size = 16384,
		.rotation = 270, .invert = true, .clock_hz = 1000000,
	};
	static const char * const parameters[] = {
		"port=0 wiring=standard write_only=1 width=160 height=64 font_width=6",
		"dual_scan=1 ram_size=16384 rotation=270 invert=1 clock_frequency=1000000",
		"width_mm=70 height_mm=70",
		NULL
	};
	struct panel *panel = &self->panel;
	struct kms kms;

	cable_prepare(panel, &standard, &spec);
	ASSERT_TRUE(load(panel, parameters));
	EXPECT_TRUE(cable_carries_pictures(panel, 1));
	EXPECT_STREQ("16384", setting(panel, "ram_size"));
	EXPECT_EQ(0, panel_get(panel, "status_reads"));
	kms_open(&kms, panel);
	EXPECT_EQ(70, kms.width_mm);
	EXPECT_EQ(70, kms.height_mm);
}

TEST_F(port, parameters_describe_the_cable_of_a_late_port)
{
	static const char * const parameters[] = {
		"port=0 wiring=custom wr_pin=16 cd_pin=17 rd_pin=14 ce_pin=1 width=128",
		"height=32",
		NULL
	};
	struct panel *panel = &self->panel;

	sim_set("lpt0", "present", 0);
	ASSERT_TRUE(load(panel, parameters));
	EXPECT_EQ(1, kmsg_count("waiting for parport0 to appear"));
	cable_solder("lpt0", &windows, true);
	EXPECT_TRUE(cable_carries_pictures(panel, 0));
	EXPECT_LT(0, panel_get(panel, "status_reads"));
}

TEST_F(port, parameters_describe_reset_and_backlight)
{
	const struct cable cable = { .wr = 14, .cd = 17, .reset = 1, .backlight = 16 };
	static const char * const parameters[] = {
		"port=0 wiring=custom wr_pin=14 cd_pin=17 reset_pin=1 backlight_pin=16",
		"backlight_active_low=1 width=128 height=32",
		NULL
	};
	struct panel *panel = &self->panel;

	cable_solder("lpt0", &cable, true);
	cable_prepare(panel, &standard, &small);
	ASSERT_TRUE(load(panel, parameters));
	EXPECT_TRUE(cable_carries_pictures(panel, 0));
	panel_settle(panel);
	EXPECT_LT(0, panel_get(panel, "resets"));
	EXPECT_EQ(0, panel_get(panel, "backlight_high"));
}

TEST_F(port, parameters_name_the_module_and_its_use)
{
	static const char * const parameters[] = {
		"port=0 wiring=standard module=nhd-240128wg-afti conversion=threshold",
		"threshold=33 text_layer=1 text_wrap=1 text_scroll=1",
		NULL
	};
	struct panel *panel = &self->panel;
	struct kms kms;

	cable_prepare(panel, &standard, &(struct spec){ });
	ASSERT_TRUE(load(panel, parameters));
	EXPECT_STREQ("threshold", setting(panel, "conversion"));
	EXPECT_STREQ("33", setting(panel, "threshold"));
	EXPECT_EQ(0, write_text("/dev/lcd", "\033[2Hup\033[99;99Hab"));
	EXPECT_TRUE(run("head -n 1 /sys/class/misc/lcd/text | grep -q ^up"));
	kms_open(&kms, panel);
	EXPECT_EQ(120, kms.width_mm);
}

TEST_F(port, wrong_parameters_fail_the_loading)
{
	static const char * const cases[][2] = {
		{ "port=0", "toshiba,wiring is \"\", and must be standard," },
		{ "wiring=standard", "wiring= needs port=" },
		{ "port=0 wiring=linux", "toshiba,wiring is \"linux\"" },
		{ "port=0 wiring=windows rd_pin=1", "rd-pin needs the custom wiring, not windows" },
		{ "port=0 wiring=custom wr_pin=1", "a custom wiring needs toshiba,cd-pin" },
		{ "port=0 wiring=custom wr_pin=2", "wr-pin is 2, and must be 1, 14, 16 or 17" },
		{ "port=0 wiring=custom wr_pin=1 cd_pin=1", "and toshiba,cd-pin are both 1" },
		{ "port=0 wiring=standard module=nhd", "module is \"nhd\", and must be" },
		{ "port=0 wiring=standard font_width=7", "toshiba,font-width is 7" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *parameters[2] = { cases[i][0] };

		EXPECT_TRUE(refused(load(&self->panel, parameters), cases[i][1]));
	}
}

TEST_HARNESS_MAIN
