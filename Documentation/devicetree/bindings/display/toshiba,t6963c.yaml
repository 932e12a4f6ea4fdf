# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Toshiba T6963C graphic LCD module on GPIO lines

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  A monochrome LCD module with a T6963C, SAP1024B or RA6963 controller, whose
  8-bit bus is wired to GPIO lines. For a high level, a T6963C needs VDD - 2.2 V
  and an RA6963 needs 0.8 x VDD, so 3.3 V lines cannot drive an RA6963 directly.

# The modules' own compatibles are shared with the other buses' bindings.
select:
  properties:
    compatible:
      contains:
        const: toshiba,t6963c
  required:
    - compatible

allOf:
  - $ref: toshiba,t6963c-common.yaml#

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - bolymin,bg240128b2
              - newhaven,nhd-240128wg-afti
              - newhaven,nhd-240128wg-btmi
          - const: toshiba,t6963c
      - const: toshiba,t6963c

  data-gpios:
    description: D0 to D7, in that order.
    minItems: 8
    maxItems: 8

  cd-gpios:
    description: C/D, which is active for a command.
    maxItems: 1

  wr-gpios:
    description: /WR, flagged active low.
    maxItems: 1

  rd-gpios:
    description:
      /RD, flagged active low. Without it the pin must be tied to the module's
      own VDD, and the module is write-only. A read puts 5 V on the data lines.
    maxItems: 1

  ce-gpios:
    description: /CE, flagged active low. Without it the pin must be tied low.
    maxItems: 1

  reset-gpios:
    description:
      /RESET, flagged active low. The board must keep it high whenever the screen
      has its supply, also before the line is driven. In reset the chip
      stops scanning, which leaves DC on the screen.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - cd-gpios
  - wr-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "newhaven,nhd-240128wg-btmi", "toshiba,t6963c";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        cd-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 5 GPIO_ACTIVE_LOW>;
        ce-gpios = <&gpio 6 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        toshiba,font-width = <6>;
        toshiba,conversion = "dither";
        clock-frequency = <4915200>;
        rotation = <180>;
        backlight = <&backlight>;
        vdd-supply = <&vcc_5v>;
    };
