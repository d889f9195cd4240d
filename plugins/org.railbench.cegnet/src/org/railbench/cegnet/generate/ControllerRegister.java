package org.railbench.cegnet.generate;

import org.railbench.cegnet.config.VehicleType;

/** What the unit's LAN91C111 controllers are set to. The published values give 10 Mbit/s. */
enum ControllerRegister {
    CONTROL(0x08A0),
    RCR(0x0300),
    TCR(0x8481),
    RPCR(0x1010),
    INTERRUPT_MASK(0xB300),
    PHY_CONTROL(0x0000),
    PHY_MASK(0x3FC0);

    /** Selects 100 Mbit/s, in RPCR and in the PHY's control register alike. */
    private static final int SPEED_BIT = 0x2000;

    private final int published;

    ControllerRegister(int published) {
        this.published = published;
    }

    int valueFor(VehicleType type) {
        return type.megabits() == 100 && (this == RPCR || this == PHY_CONTROL) ? published | SPEED_BIT : published;
    }
}
