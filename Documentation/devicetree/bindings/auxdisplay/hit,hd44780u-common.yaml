# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780 and RW1063 character LCD modules

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

properties:
  display-width-chars:
    description: The columns of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: The rows of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      With more than two rows, how far behind the first row the third starts in
      the controller's RAM; by default the width. Otherwise the columns that
      the cursor can reach; by default 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-split-row:
    description:
      The right half of the only row is wired as the controller's second line,
      as on most 16x1 modules.
    type: boolean

  display-character-rom:
    description: The controller's character ROM, Japanese or European.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02]
    default: a00

  display-text-mode:
    description:
      What is written to the display is UTF-8 text, and not the ROM's codes.
    type: boolean

required:
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      properties:
        display-height-chars:
          minimum: 3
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

additionalProperties: true
