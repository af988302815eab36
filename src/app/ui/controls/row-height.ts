/** Of a row in a grid or a list, in pixels. */
export const ROW_HEIGHT = matchMedia("(pointer: coarse)").matches ? 38 : 30;
