# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character modules with an HD44780 or its kin

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

properties:
  display-width-chars:
    description:
      The columns of the screen. Four rows of more than 20 have two chips,
      each with an E line of its own.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: The rows of the screen.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      With more than two rows on one chip, this is the distance in its RAM from
      the first row to the third, and the default is the width. Otherwise it is
      the number of columns that the cursor can reach, and the default is 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-split-row:
    description:
      The right half of the only row is wired as the chip's second line,
      as on most 16x1 modules.
    type: boolean

  display-character-rom:
    description:
      The chip's character ROM. a00 is Japanese, and a02 is European. With ascii
      only the letters, the digits and the commonest signs are taken from the
      ROM, which is right for any module. The default is a00, unless the binding
      of the chip says otherwise.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, ascii]

  backlight:
    description: A backlight that has a driver of its own, and may be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  display-text-mode:
    description:
      What is written to the display is UTF-8 text, and not the ROM's codes.
    type: boolean

  display-chip:
    description:
      The chip of a module on GPIO lines or a backpack. The WS0010 and the
      RS0010 drive OLEDs, and need a different start-up sequence. They need
      0.9 x VDD for a high level, so on 5 V they cannot be driven by 3.3 V lines.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010, rs0010]
    default: hd44780

  display-wrap:
    description: Text goes on in the next row when one is full.
    type: boolean

  display-scroll:
    description: The rows move up when text goes on below the last.
    type: boolean

  display-greeting:
    description:
      What the display shows until it is first used. If it is empty, nothing
      is shown.
    $ref: /schemas/types.yaml#/definitions/string

  display-halt-message:
    description:
      What the display shows once the system has halted. If it is empty, the
      display keeps its text.
    $ref: /schemas/types.yaml#/definitions/string

  display-power-off-message:
    description: The same for a power-off.
    $ref: /schemas/types.yaml#/definitions/string

  display-reboot-message:
    description: The same for a reboot.
    $ref: /schemas/types.yaml#/definitions/string

  display-quiet:
    description: Show none of the four messages, except those given here.
    type: boolean

required:
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      properties:
        display-height-chars:
          const: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - display-split-row
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      required:
        - display-chip
      properties:
        display-chip:
          enum: [ws0010, rs0010]
    then:
      properties:
        display-character-rom:
          enum: [a00, ascii]

additionalProperties: true
