# SPDX-License-Identifier: GPL-2.0-only
#
# Draws the lines "bench-peer PEER WORK THEIRS OURS LEAST" as an SVG bar chart.
# Each kind of update has a scale of its own.

function label(x, y, style, words) {
	printf "<text x=\"%d\" y=\"%d\" %s>%s</text>\n", x, y, style, words
}

function bar(work, name, colour,    size) {
	if (!((work, name) in cycles))
		return
	size = 400 * cycles[work, name] / most[work]
	label(282, y + 11, "text-anchor=\"end\"", name)
	printf "<rect x=\"290\" y=\"%d\" width=\"%.1f\" height=\"13\" fill=\"%s\"/>\n",
		y, size, colour
	label(296 + size, y + 11, "", cycles[work, name])
	y += 17
}

function note(work, name, count) {
	bars += !((work, name) in cycles)
	cycles[work, name] = count
	if (count > most[work])
		most[work] = count
}

$1 == "bench-peer" && $4 + $5 > 0 {
	gsub("_", " ", $3)
	if (!($3 in most))
		works[++work_count] = $3
	note($3, $2, $4)
	note($3, "this driver", $5)
	note($3, "chip's limit", $6)
}

END {
	if (!work_count)
		exit 1
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"740\" height=\"%d\" %s>\n",
		62 + 17 * bars + 14 * work_count, "font-family=\"sans-serif\" font-size=\"13\""
	print "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
	label(12, 24, "font-size=\"16\" font-weight=\"bold\"",
	      "Write cycles for one update of a simulated 240x128 module")
	label(12, 43, "fill=\"#555\"", "Fewer is better. Each group has its own scale.")
	y = 62
	for (i = 1; i <= work_count; i++) {
		label(12, y + 11, "font-weight=\"bold\"", works[i])
		bar(works[i], "lcd4linux", "#b8b8b8")
		bar(works[i], "LCDd", "#b8b8b8")
		bar(works[i], "this driver", "#1f62b5")
		bar(works[i], "chip's limit", "#333333")
		y += 14
	}
	print "</svg>"
}
