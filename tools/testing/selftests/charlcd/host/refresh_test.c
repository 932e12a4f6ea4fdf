// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to the screen on every wiring: what is shown, what it costs, and how it heals. */

#include <kselftest_harness.h>

#include "../stream.h"
#include "bench.h"

#define CAMPAIGN_FAULTS 1000

#define for_each_wiring() \
	for (const struct wiring *wiring = bench_wirings; \
	     wiring < bench_wirings + bench_wiring_count; wiring++)

#define SAY_WIRING(wiring) TH_LOG("wiring %td", (wiring) - bench_wirings)

static struct stream new_stream(u64 seed)
{
	return (struct stream){ seed, bench.model.build.columns, bench.model.build.rows };
}

static int write_pieces(struct stream *stream, unsigned int count)
{
	char bytes[8 * STREAM_PIECE_MAX];
	size_t length = 0;

	while (count--)
		length += stream_piece(stream, bytes + length);
	return bench_write(bytes, length);
}

/* Every cell differs from its neighbours, and all eight glyphs are visible. */
static void fill(void)
{
	unsigned int columns = bench.model.build.columns, i;
	char text[32];

	for (i = 0; i < 8; i++) {
		snprintf(text, sizeof(text), "\033[LG%u%02x0102030405061f;", i, i + 1);
		bench_print(text);
	}
	for (i = 0; i < columns * bench.model.build.rows; i++) {
		snprintf(text, sizeof(text), "\033[Lx%uy%u;", i % columns, i / columns);
		bench_print(text);
		bench_write(&(u8){ i < 8 ? i : '!' + i }, 1);
	}
}

static u64 instructions_for(const char *text)
{
	u64 before = bench.model.count.instructions;

	return bench_print(text) ? -1 : bench.model.count.instructions - before;
}

TEST(random_streams_reach_the_glass)
{
	for_each_wiring() {
		struct stream stream;

		bench_start(wiring);
		stream = new_stream(wiring - bench_wirings);
		for (int i = 0; i < 1000; i++) {
			ASSERT_EQ(0, write_pieces(&stream, 1 + i % 4));
			if (i % 100 == 50)
				ASSERT_EQ(0, bench_scrub());
			ASSERT_TRUE(bench_is_right()) SAY_WIRING(wiring);
		}
		ASSERT_EQ(0, bench_violations()) SAY_WIRING(wiring);
	}
}

TEST(only_changes_are_sent)
{
	for_each_wiring() {
		u64 then;

		bench_start(wiring);
		ASSERT_EQ(0, bench_print("\033[LU\f21°C é"));
		then = host_clock.ns;
		EXPECT_EQ(0, instructions_for("\f21°C é"));
		EXPECT_EQ(then, host_clock.ns);
		EXPECT_EQ(2, instructions_for("\f22°C é"));
		EXPECT_EQ(3, instructions_for("\f30°C é"));
		EXPECT_EQ(0, instructions_for("\033[LG01f1f;\033[Lx7;"));
		EXPECT_TRUE(bench_is_right());
	}
}

TEST(long_waits_sleep)
{
	bench_start(&(struct wiring){ { SIM_CHAR_PARALLEL } });
	fill();
	ASSERT_EQ(0, bench_scrub());
	EXPECT_LT(host_clock.ns - host_clock.slept_ns, host_clock.ns / 20);
	EXPECT_EQ(0, bench.model.count.status_reads);
}

TEST(the_busy_flag_follows_the_chip)
{
	u64 began;

	/* Half as fast as any that the timed bus allows for. */
	bench_start(&(struct wiring){ { .osc_khz = 100 }, .busy_flag = true });
	ASSERT_EQ(0, bench_print(""));
	bench.model.log.count = 0;
	fill();
	EXPECT_TRUE(bench_is_right());
	EXPECT_EQ(0, bench_violations());

	bench_start(&(struct wiring){ { .osc_khz = 350 }, .eight_bits = true, .busy_flag = true });
	ASSERT_EQ(0, bench_print(""));
	began = host_clock.ns;
	ASSERT_EQ(0, bench_print("0123456789"));
	EXPECT_LT(host_clock.ns - began, 11 * 45 * NSEC_PER_USEC);
}

TEST(a_chip_that_stays_busy_times_out)
{
	u64 began;

	bench_start(&(struct wiring){ .busy_flag = true });
	ASSERT_EQ(0, bench_print("before"));
	bench_inject(SIM_CHAR_STUCK_BUSY, 2);
	began = host_clock.ns;
	EXPECT_EQ(-ETIMEDOUT, bench_print(" during"));
	EXPECT_LT(host_clock.ns - began, 12 * NSEC_PER_MSEC);
	EXPECT_EQ(-ETIMEDOUT, bench_print(""));
	bench_inject(SIM_CHAR_NO_FAULT, 0);
	EXPECT_EQ(0, bench_print("!"));
	EXPECT_STREQ("before during!  ", bench_row(0));
}

TEST(a_readable_bus_notices_a_lost_nibble)
{
	bench_start(&(struct wiring){ .busy_flag = true });
	ASSERT_EQ(0, bench_print("before"));
	bench_inject(SIM_CHAR_DROP, 3);
	EXPECT_GT(0, bench_print(" during"));
	EXPECT_EQ(0, bench_print("!"));
	EXPECT_STREQ("before during!  ", bench_row(0));
}

TEST(an_absent_module_is_noticed)
{
	for_each_wiring() {
		for (int grounded = 0; grounded < 2; grounded++) {
			bool parallel = wiring->build.kind == SIM_CHAR_PARALLEL;

			if (parallel && !wiring->busy_flag)
				continue;

			bench_start(wiring);
			bench.model.build.grounded = grounded;
			bench_inject(SIM_CHAR_UNPLUG, 0);
			EXPECT_EQ(parallel && !grounded ? -ETIMEDOUT : -ENXIO, bench_print("x"));
		}
	}
}

TEST(a_run_is_one_message_where_the_clock_allows)
{
	for (unsigned int hz = 100000; hz <= 400000; hz += 300000) {
		struct sim_char_counters before;

		bench_start(&(struct wiring){ { SIM_CHAR_RW1063, .columns = 40 }, .hz = hz });
		ASSERT_EQ(0, bench_print(""));
		before = bench.model.count;
		ASSERT_EQ(0, bench_print("0123456789012345678901234567890123456789"));
		EXPECT_EQ(hz == 100000 ? 1 : 41, bench.model.count.transfers - before.transfers);
		EXPECT_EQ(hz == 100000 ? 4 + 40 : 3 * 41, bench.model.count.bytes - before.bytes);
		EXPECT_EQ(0, bench_violations());
	}
}

TEST(any_i2c_clock_keeps_the_times)
{
	for (unsigned int hz = 10000; hz <= 400000; hz += 6500) {
		for (u32 kind = SIM_CHAR_BACKPACK; kind < SIM_CHAR_KINDS; kind++) {
			bench_start(&(struct wiring){ { kind }, .hz = hz });
			ASSERT_EQ(0, bench_print("Some\ntext\x01"));
			ASSERT_EQ(0, bench_scrub());
			ASSERT_TRUE(bench_is_right());
			ASSERT_EQ(0, bench_violations()) TH_LOG("%u Hz", hz);
		}
	}
}

TEST(a_nak_at_any_byte_is_reported_and_made_good)
{
	for_each_wiring() {
		int err = -EIO;

		for (int after = 0; err && wiring->build.kind != SIM_CHAR_PARALLEL; after++) {
			bench_start(wiring);
			ASSERT_EQ(0, bench_print("\033[LG1010203;\033[LC\033[LB\x01old"));
			bench_inject(SIM_CHAR_NAK, after);
			err = bench_print("\033[LG2040506;\x02new");
			ASSERT_EQ(bench.model.fault == SIM_CHAR_NAK ? 0 : -EIO, err);

			bench_inject(SIM_CHAR_NO_FAULT, 0);
			ASSERT_EQ(0, bench_print(""));
			ASSERT_TRUE(bench_is_right()) SAY_WIRING(wiring);
			ASSERT_EQ(0, bench_violations()) SAY_WIRING(wiring);
		}
	}
}

/*
 * On four lines the chip takes N and F once from D3 and D2, which are not connected. With
 * two rows and the chip's pull-ups that changes nothing at all.
 */
static u64 flicker_limit_ns(const struct wiring *wiring)
{
	bool two_lines = bench.model.build.rows > 1 || wiring->build.split;

	return !bench.display.bus->four_bit || wiring->build.oled ||
	       (two_lines && !wiring->build.grounded) ? 0 : NSEC_PER_MSEC;
}

TEST(a_scrub_does_not_flicker)
{
	for_each_wiring() {
		u64 began, bus_ns;

		bench_start(wiring);
		fill();
		sim_char_watch(&bench.model, host_clock.ns);
		began = host_clock.ns;
		bus_ns = bench.model.count.bus_ns;
		ASSERT_EQ(0, bench_scrub());
		TH_LOG("wiring %td: %llu us, %llu us of them on I2C; the glass differs for %llu us",
		       wiring - bench_wirings, (host_clock.ns - began) / 1000,
		       (bench.model.count.bus_ns - bus_ns) / 1000,
		       bench.model.count.text_off_ns / 1000);
		EXPECT_LE(bench.model.count.text_off_ns, flicker_limit_ns(wiring));
		EXPECT_EQ(bench.model.controller_count, bench.model.count.starts);

		/* The cursor is away for less than a quarter of the time. */
		ASSERT_EQ(0, bench_print("\033[Lx3y0;\033[LC"));
		sim_char_watch(&bench.model, host_clock.ns);
		began = host_clock.ns;
		ASSERT_EQ(0, bench_scrub());
		EXPECT_LT(bench.model.count.cursor_off_ns, (host_clock.ns - began) / 4);
		EXPECT_TRUE(bench_is_right());
		EXPECT_EQ(0, bench_violations());
	}
}

TEST(a_slipped_nibble_is_brought_back_unseen)
{
	for_each_wiring() {
		for (unsigned int stray = 0; stray < 16; stray++) {
			struct sim_char_controller *slipped;

			bench_start(wiring);
			if (!bench.display.bus->four_bit)
				break;

			fill();
			sim_char_watch(&bench.model, host_clock.ns);
			slipped = &bench.model.controllers[bench.model.controller_count - 1];
			slipped->second_nibble = true;
			slipped->held = stray << 4;
			ASSERT_EQ(0, bench_scrub());
			ASSERT_TRUE(bench_is_right()) SAY_WIRING(wiring);
			ASSERT_EQ(0, bench_violations());

			/* Whatever follows a stray 1, 2 or 3 shows, until Return Home at most. */
			EXPECT_LE(bench.model.count.text_off_ns, stray >= 1 && stray <= 3 ?
				  13 * NSEC_PER_MSEC : flicker_limit_ns(wiring))
				TH_LOG("wiring %td, nibble %u", wiring - bench_wirings, stray);
		}
	}
}

TEST(a_ws0010_objects_to_being_driven_as_an_hd44780)
{
	bench_start(&(struct wiring){ { .oled = true } });
	bench.display.chips[0].layout.oled = false;
	host_clock.ns += NSEC_PER_SEC;
	ASSERT_EQ(0, bench_print("dark"));
	EXPECT_FALSE(bench_is_right());
	EXPECT_NE(0, bench.model.log.count);
}

TEST(each_half_of_a_40x4_has_its_rows_and_the_cursor_in_turn)
{
	bench_start(&(struct wiring){ { SIM_CHAR_BACKPACK, .columns = 40, .rows = 4 } });
	ASSERT_EQ(0, bench_print("\033[LCone\ntwo\nthree\nfour"));
	EXPECT_EQ(0, memcmp("two ", bench.model.controllers[0].ddram + 0x40, 4));
	EXPECT_EQ(0, memcmp("three ", bench.model.controllers[1].ddram, 6));
	EXPECT_TRUE(!bench.model.controllers[0].cursor && bench.model.controllers[1].cursor);
	EXPECT_EQ(2, instructions_for("\033[Lx0y3;F\033[Lx1;"));
	ASSERT_EQ(0, bench_print("\033[H"));
	EXPECT_TRUE(bench.model.controllers[0].cursor && !bench.model.controllers[1].cursor);
}

TEST(every_named_board_is_wired_as_its_name_says)
{
	static const struct wiring boards[] = {
		{ { SIM_CHAR_BACKPACK, .wires = 0x7654a321 }, .pin_map = "lcm1602" },
		{ { SIM_CHAR_BACKPACK, .wires = 0xa1237654 }, .pin_map = "GY-LCD" },
		{ { SIM_CHAR_BACKPACK, .wires = 0x45670301 }, .pin_map = "rs-nc-e-nc-d7-d6-d5-d4" },
	};

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		bench_start(&boards[i]);
		ASSERT_EQ(0, bench_print("0123456789abcdef"));
		EXPECT_STREQ("0123456789abcdef", bench_row(0));
		EXPECT_EQ(i < 2, bench.model.backlight);
		ASSERT_EQ(0, hd44780u_display_blank(&bench.display));
		EXPECT_FALSE(bench.model.backlight);
		EXPECT_EQ(0, bench_violations());
	}
}

TEST(a_bad_pin_map_is_explained)
{
	static const char * const bad[][2] = {
		{ "", "known board" }, { "mjkd", "known board" },
		{ "rs-rw-e-bl-d4-d5-d6-d8", "known board" }, { "rs-rw-e-bl-d4-d5-d6-", "known" },
		{ "rs-rw-e-bl-d4-d5-d6", "eight" }, { "rs-rw-e-bl-d4-d5-d6-d7-nc", "eight" },
		{ "rs-rw-e-e-d4-d5-d6-d7", "twice" }, { "rs-rw-nc-bl-d4-d5-d6-d7", "needs" },
	};
	struct hd44780u_pins pins;

	for (int i = 0; i < ARRAY_SIZE(bad); i++) {
		const char *flaw = hd44780u_pins_parse(bad[i][0], &pins);

		EXPECT_TRUE(flaw && strstr(flaw, bad[i][1])) TH_LOG("%s", bad[i][0]);
	}
}

/* Each fault occurs at a random point of some writes and a scrub. One more scrub must fix it. */
TEST(fault_campaign)
{
	unsigned int struck[SIM_CHAR_FAULTS] = { }, total = 0, harmed = 0;
	u64 random = 7;

	for (unsigned int round = 0; total < CAMPAIGN_FAULTS; round++) {
		struct wiring wiring = bench_wirings[round % bench_wiring_count];
		enum sim_char_fault fault = 1 + random_below(&random, SIM_CHAR_FAULTS - 1);
		struct stream stream;

		if (fault == SIM_CHAR_NAK && wiring.build.kind == SIM_CHAR_PARALLEL)
			continue;

		wiring.build.seed = round;
		bench_start(&wiring);
		stream = new_stream(round);
		ASSERT_EQ(0, write_pieces(&stream, 8));

		bench_inject(fault, random_below(&random, round % 3 ? 40 : 300));
		for (int i = 0; i < 100 && bench.model.fault; i++) {
			if (random_below(&random, 8))
				write_pieces(&stream, 4);
			else
				bench_scrub();
		}
		ASSERT_EQ(SIM_CHAR_NO_FAULT, bench.model.fault);
		for (int i = random_below(&random, 3); i > 0; i--)
			write_pieces(&stream, 2);

		bench_inject(SIM_CHAR_NO_FAULT, 0);
		host_clock.ns += (wiring.build.oled ? 500 : 40) * NSEC_PER_MSEC;
		harmed += !bench_is_right();
		bench.model.log.count = 0;
		ASSERT_EQ(0, bench_scrub()) TH_LOG("round %u, fault %d", round, fault);
		ASSERT_TRUE(bench_is_right()) TH_LOG("round %u, fault %d", round, fault);
		ASSERT_EQ(0, bench_violations()) TH_LOG("round %u, fault %d", round, fault);

		/* What was not visible must be right as well. */
		for (int i = 0; i < 5; i++) {
			ASSERT_EQ(0, write_pieces(&stream, 4));
			ASSERT_TRUE(bench_is_right()) TH_LOG("round %u, fault %d", round, fault);
		}
		struck[fault]++;
		total++;
	}

	TH_LOG("%u faults, of which %u had left a wrong picture for the scrub", total, harmed);
	EXPECT_GT(harmed, total / 3);
	for (int fault = 1; fault < SIM_CHAR_FAULTS; fault++)
		EXPECT_GT(struck[fault], 50);
}

TEST_HARNESS_MAIN
