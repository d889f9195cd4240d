package org.railbench.cegnet.config;

import java.util.List;

/**
 * Coupled cars, from the front to the rear.
 *
 * @param master the index, from 0, of the car whose cab is active at the start
 */
public record Consist(String name, List<Car> cars, int master) {
    public Consist {
        cars = List.copyOf(cars);
    }

    /** The first car's map, with which all others must agree. */
    public PortMap map() {
        return cars.get(0).type().map();
    }

    /** The bit rate of the slowest car. */
    public int megabits() {
        return cars.stream().mapToInt(car -> car.type().megabits()).min().orElseThrow();
    }
}
