# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Toshiba T6963C graphic LCD module, on any bus

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

select: false

allOf:
  - $ref: panel/panel-common.yaml#

properties:
  toshiba,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots across the screen. They may fill at most 80 cells.
    minimum: 8
    maximum: 640
    default: 240

  toshiba,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots down the screen, a multiple of 16 with dual scan.
    minimum: 8
    maximum: 256
    default: 128

  toshiba,font-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Dots in a cell, and so in a byte of RAM. It must agree with the strap on
      FS, which is high for 6, unless fs-gpios sets that pin.
    enum: [6, 8]
    default: 8

  toshiba,dual-scan:
    type: boolean
    description: The lower half of the screen has its own RAM, at 0x8000.

  toshiba,ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Bytes of display RAM, for each half with dual scan. The default is that of
      the named module, or else the smallest that holds a frame and any text.
    enum: [4096, 8192, 16384, 32768]

  toshiba,text-layer:
    type: boolean
    description:
      Use the chip's character generator too, as a character display laid
      over the graphics. It takes RAM, and cannot be rotated.

  toshiba,text-wrap:
    type: boolean
    description: On the text layer, text goes on in the next row when one is full.

  toshiba,text-scroll:
    type: boolean
    description:
      On the text layer, the rows move up when text goes on below the last.

  toshiba,invert:
    type: boolean
    description:
      A bright pixel is a dot that is off. On a positive screen, where a dot
      that is on is dark, this keeps pictures from looking like negatives.

  toshiba,conversion:
    $ref: /schemas/types.yaml#/definitions/string
    description: The conversion from colours to dots that is used after boot.
    enum: [auto, console, threshold, dither]
    default: auto

  toshiba,threshold:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The least luminance that the threshold conversion counts as bright.
    minimum: 1
    maximum: 255
    default: 128

  toshiba,fb-depth:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The bits in a pixel of the framebuffer that is offered to programs which
      cannot choose a format. 16 is RGB565, and 32 is XRGB8888.
    enum: [16, 32]
    default: 32

  clock-frequency:
    description:
      The frequency of the chip's oscillator, which sets the delay between
      writes. The default is three quarters of the lowest frequency that scans
      this screen at 60 Hz. Too high a value loses bytes.
    minimum: 400000
    maximum: 5500000

  fs-gpios:
    description: FS, which is active for 6-dot cells.
    maxItems: 1

  vdd-supply:
    description:
      The 5 V logic supply. No input may be above it, even while it is off, so
      it must also feed any buffer and whatever is tied or pulled high.

  vee-supply:
    description:
      The negative supply of the screen. It should be off at boot, since it may
      be on only while the chip is scanning.

  backlight: true
  height-mm: true
  rotation: true
  width-mm: true

additionalProperties: true
