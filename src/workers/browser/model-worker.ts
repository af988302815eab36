import { failureOf } from "../failure.ts";
import { modelFor } from "../model.ts";
import type { ModelAnswer, ModelReply, ModelTask } from "./model.ts";

async function answer({ request, wantsLp }: ModelTask): Promise<ModelAnswer> {
  const model = await modelFor(request);
  if (!model) throw new Error(`The method "${request.method}" has no model`);
  return { size: model.size, lp: wantsLp ? model.toLp() : null };
}

const reply = (message: ModelReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<ModelTask>) => {
  answer(data).then(reply, (error: unknown) => reply({ failure: failureOf(error) }));
});
