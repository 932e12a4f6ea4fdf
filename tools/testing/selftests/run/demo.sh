#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2317 # "check" calls the functions
#
# demo.sh WORK_DIR TOOL COMMAND...: checks "make demo RUN=...", which is COMMAND and saves
# WORK_DIR/demo.png.

set -euo pipefail
# shellcheck source=tools/testing/selftests/shipping/tap.sh
. "${0%/*}/../shipping/tap.sh"

work=$1 tool=$2 demo=("${@:3}")
folder="$work/my folder"
rm -rf "$work"
mkdir -p "$folder"

# Smooth 10-pixel text goes through /dev/fb and then through "show", and both are kept.
cat >"$folder/program" <<'EOF'
#!/bin/bash
set -e
echo "$(id -u) $(cat given) $(cat /sys/class/net/lo/flags)"
echo complaint >&2
python3 - <<'END'
from PIL import Image, ImageDraw, ImageFont
image = Image.new("RGB", (240, 128))
font = ImageFont.truetype("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", 10)
ImageDraw.Draw(image).text((3, 3), "load 0.42, up 12 days\nIllinois filled little", "white", font)
image.save("text.png")
open("/dev/t6963c/fb", "wb").write(image.tobytes("raw", "BGRX"))
END
sleep 2
t6963ctl screenshot driver.ppm
t6963ctl show --keep text.png
sleep 2
t6963ctl screenshot show.ppm
head -c 122880 /dev/zero | tr '\0' '\377' >/dev/t6963c/fb
echo hello >/dev/lcd
sleep 999 &
exit 7
EOF
echo input >"$folder/given"

a_bad_program_is_named() {
	RUN=$folder/absent fails "${demo[@]}" 2>"$work/err"
	grep 'no such file' "$work/err"
	RUN=$folder/program fails "${demo[@]}" 2>"$work/err"
	grep 'chmod +x' "$work/err"
}

the_output_and_the_status_come_through() {
	local status=0

	chmod +x "$folder/program"
	RUN=$folder/program "${demo[@]}" >"$work/out" 2>"$work/err" || status=$?
	cat "$work/err"
	[ "$status" = 7 ]
	[ "$(<"$work/out")" = '0 input 0x9' ]
	grep -x complaint "$work/err"
}

# The middle of the picture is the graphic module, on which every dot is lit.
the_screens_are_saved() {
	"$tool" fit --scale=none 1x1 "$work/demo.png" "$work/dot.ppm"
	[ "$(tail -c 3 "$work/dot.ppm" | od -An -N1 -tu1)" -gt 200 ]
}

# cmp lists each byte that differs, in octal.
show_lights_every_dot_of_text_that_the_driver_does() {
	[ "$(tr -dc '\377' <"$folder/driver.ppm" | wc -c)" -gt 1000 ]
	[ "$(cmp -l "$folder/driver.ppm" "$folder/show.ppm" | grep -c ' 377 *0$')" = 0 ]
}

echo "TAP version 13"
check a_bad_program_is_named
step the_output_and_the_status_come_through
check the_screens_are_saved
check show_lights_every_dot_of_text_that_the_driver_does
finish
