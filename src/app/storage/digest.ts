export function digest(text: string): string {
  let [first, second] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    first = (first * 131 + text.charCodeAt(at)) % 2_147_483_647;
    second = (second * 65_599 + text.charCodeAt(at)) % 4_294_967_291;
  }
  return `${first.toString(36)}-${second.toString(36)}`;
}
