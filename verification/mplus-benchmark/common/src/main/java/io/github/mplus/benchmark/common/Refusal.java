package io.github.mplus.benchmark.common;

/** A business error, as an application without mplus throws it. */
public final class Refusal extends RuntimeException {

    private final int status;

    private final ErrorBody body;

    private Refusal(int status, int code, String message) {
        super(message);
        this.status = status;
        this.body = new ErrorBody.Code(code, message);
    }

    public static Refusal noAddress() {
        return new Refusal(400, 400001, "addr not exists");
    }

    public static Refusal noOrder() {
        return new Refusal(404, 404001, "order not found");
    }

    public int status() {
        return this.status;
    }

    public ErrorBody body() {
        return this.body;
    }
}
