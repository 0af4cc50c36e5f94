export interface Info {
  /** 0 on success. Each routine says what a positive value means. */
  info: number;
}
