// Questions to Python, one at a time. ui/learn/answers.py answers them.
/** @import { Course, Exercise, Place, Study } from "../../../figures/player/types.js" */

/**
 * @typedef {object} Reply
 * @property {string} id
 * @property {string} [error]
 * @property {Study} study
 * @property {string} code
 * @property {Place} place
 * @property {Exercise[]} exercises
 * @property {string} page
 */
/** @typedef {{parentElement: HTMLElement, data: {course: Course, reply: Reply | null}, setStateValue: (name: string, value: unknown) => void}} Component */

export class Server {
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();
  /** @type {{question: {id: string}, settle: (reply: Reply) => void} | null} */
  open = null;
  /** @type {Component["setStateValue"]} */
  send = () => {};

  /** @param {Component} component @param {boolean} fresh Whether the page has just been mounted. */
  receive({ data, setStateValue }, fresh) {
    this.send = setStateValue;
    if (data.reply && data.reply.id === this.open?.question.id) this.open.settle(data.reply);
    else if (fresh && this.open) this.send("question", this.open.question);
  }

  /**
   * A question is worded only in its turn, so that it builds on the answer before it.
   * @param {() => object} word
   * @param {(reply: Reply) => void} take
   * @returns {Promise<string>} The error, if any.
   */
  ask(word, take) {
    const answered = this.queue.then(async () => {
      /** @type {Reply} */
      const reply = await new Promise((settle) => {
        this.open = { question: { ...word(), id: String(Math.random()) }, settle };
        this.send("question", this.open.question);
      });
      this.open = null;
      if (!reply.error) take(reply);
      return reply.error ?? "";
    });
    this.queue = answered.catch(reportError);
    return answered;
  }
}
