/** What all requests share. */
class Context {
  brandId = $state(1);
  /** The last request got no answer. */
  isOffline = $state(false);
  /** Counts the times that what is on screen may have become stale. */
  revision = $state(0);
  /** The server's time of the latest answer. */
  answeredAt: string | undefined;
  onSignedOut: () => void = () => undefined;

  /** Has everything on screen read again. */
  invalidate = (): void => {
    this.revision += 1;
  };
}

export const context = new Context();
