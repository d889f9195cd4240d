package org.railbench.fieldbus;

import java.util.List;

/** Consecutive input registers, read with one request. */
final class InputRun implements Exchange {
    /** Takes a register's value; {@link Codes#ERROR} when there is none. */
    interface Input {
        void accept(int code);
    }

    private final RemoteModule module;
    private final Frame request;
    private final List<Input> inputs;
    private long readAt = Long.MAX_VALUE;

    InputRun(RemoteModule module, int first, List<Input> inputs) {
        this.module = module;
        this.request = Frame.ofWords(module.address(), Frame.READ_INPUT, first, inputs.size());
        this.inputs = inputs;
    }

    @Override
    public RemoteModule module() {
        return module;
    }

    @Override
    public Frame request(long now) {
        return request;
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        readAt = askedAt;
        for (int position = 0; position < inputs.size(); position++) {
            inputs.get(position).accept(reply.word(1 + 2 * position));
        }
    }

    @Override
    public void refused() {
        forget();
    }

    void forget() {
        readAt = Long.MAX_VALUE;
        inputs.forEach(input -> input.accept(Codes.ERROR));
    }

    boolean holdsValuesFromBefore(long time) {
        return readAt < time;
    }

    int characters() {
        return ModbusMaster.readCharacters(inputs.size());
    }
}
