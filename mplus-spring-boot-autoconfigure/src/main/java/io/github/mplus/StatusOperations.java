package io.github.mplus;

/**
 * The status shortcuts of {@link PlusPlus}. Each is a reply without a body, unless a {@link StatusHandler} is
 * registered for its status.
 */
public interface StatusOperations {

    /**
     * Replies with a status. Where the status allows content, the type is {@code text/plain;charset=UTF-8}.
     *
     * @throws IllegalArgumentException if the status is not from 200 to 599
     */
    void status(int status);

    /** Replies 200. */
    default void ok() {
        status(200);
    }

    /** Replies 201. */
    default void created() {
        status(201);
    }

    /** Replies 202. */
    default void accepted() {
        status(202);
    }

    /** Replies 203. */
    default void nonAuthoritativeInformation() {
        status(203);
    }

    /** Replies 204. */
    default void noContent() {
        status(204);
    }

    /** Replies 205. */
    default void resetContent() {
        status(205);
    }

    /** Replies 206. */
    default void partialContent() {
        status(206);
    }

    /** Replies 207. */
    default void multiStatus() {
        status(207);
    }

    /** Replies 208. */
    default void alreadyReported() {
        status(208);
    }

    /** Replies 226. */
    default void imUsed() {
        status(226);
    }

    /** Replies 300. */
    default void multipleChoices() {
        status(300);
    }

    /** Replies 301. */
    default void movedPermanently() {
        status(301);
    }

    /** Replies 302. */
    default void found() {
        status(302);
    }

    /** Replies 303. */
    default void seeOther() {
        status(303);
    }

    /** Replies 304. */
    default void notModified() {
        status(304);
    }

    /** Replies 305. */
    default void useProxy() {
        status(305);
    }

    /** Replies 307. */
    default void temporaryRedirect() {
        status(307);
    }

    /** Replies 308. */
    default void permanentRedirect() {
        status(308);
    }

    /** Replies 400. */
    default void badRequest() {
        status(400);
    }

    /** Replies 401. */
    default void unauthorized() {
        status(401);
    }

    /** Replies 402. */
    default void paymentRequired() {
        status(402);
    }

    /** Replies 403. */
    default void forbidden() {
        status(403);
    }

    /** Replies 404. */
    default void notFound() {
        status(404);
    }

    /** Replies 405. */
    default void methodNotAllowed() {
        status(405);
    }

    /** Replies 406. */
    default void notAcceptable() {
        status(406);
    }

    /** Replies 407. */
    default void proxyAuthenticationRequired() {
        status(407);
    }

    /** Replies 408. */
    default void requestTimeout() {
        status(408);
    }

    /** Replies 409. */
    default void conflict() {
        status(409);
    }

    /** Replies 410. */
    default void gone() {
        status(410);
    }

    /** Replies 411. */
    default void lengthRequired() {
        status(411);
    }

    /** Replies 412. */
    default void preconditionFailed() {
        status(412);
    }

    /** Replies 413. */
    default void contentTooLarge() {
        status(413);
    }

    /** Replies 414. */
    default void uriTooLong() {
        status(414);
    }

    /** Replies 415. */
    default void unsupportedMediaType() {
        status(415);
    }

    /** Replies 416. */
    default void rangeNotSatisfiable() {
        status(416);
    }

    /** Replies 417. */
    default void expectationFailed() {
        status(417);
    }

    /** Replies 418. */
    default void iAmATeapot() {
        status(418);
    }

    /** Replies 421. */
    default void misdirectedRequest() {
        status(421);
    }

    /** Replies 422. */
    default void unprocessableContent() {
        status(422);
    }

    /** Replies 423. */
    default void locked() {
        status(423);
    }

    /** Replies 424. */
    default void failedDependency() {
        status(424);
    }

    /** Replies 425. */
    default void tooEarly() {
        status(425);
    }

    /** Replies 426. */
    default void upgradeRequired() {
        status(426);
    }

    /** Replies 428. */
    default void preconditionRequired() {
        status(428);
    }

    /** Replies 429. */
    default void tooManyRequests() {
        status(429);
    }

    /** Replies 431. */
    default void requestHeaderFieldsTooLarge() {
        status(431);
    }

    /** Replies 451. */
    default void unavailableForLegalReasons() {
        status(451);
    }

    /** Replies 500. */
    default void internalServerError() {
        status(500);
    }

    /** Replies 501. */
    default void notImplemented() {
        status(501);
    }

    /** Replies 502. */
    default void badGateway() {
        status(502);
    }

    /** Replies 503. */
    default void serviceUnavailable() {
        status(503);
    }

    /** Replies 504. */
    default void gatewayTimeout() {
        status(504);
    }

    /** Replies 505. */
    default void httpVersionNotSupported() {
        status(505);
    }

    /** Replies 506. */
    default void variantAlsoNegotiates() {
        status(506);
    }

    /** Replies 507. */
    default void insufficientStorage() {
        status(507);
    }

    /** Replies 508. */
    default void loopDetected() {
        status(508);
    }

    /** Replies 510. */
    default void notExtended() {
        status(510);
    }

    /** Replies 511. */
    default void networkAuthenticationRequired() {
        status(511);
    }
}
