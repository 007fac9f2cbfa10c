// A grid operator's backend that confirms each Anmeldung. It ends once the queue is empty.
import { connect } from "amqplib";
import { confirmation, describe } from "./anmeldung.js";
import type { Received55001 } from "./types/55001.js";

const prefix = process.env.EDI_BROKER_PREFIX ?? "edi";
const connection = await connect(process.env.EDI_BROKER_URL ?? "amqp://guest:guest@localhost/");
const channel = await connection.createConfirmChannel();

function publish(queue: string, body: object, messageId: string): void {
  const options = { persistent: true, headers: { "edi-request-id": messageId, "edi-in-reply-to": messageId } };
  channel.sendToQueue(`${prefix}.${queue}`, Buffer.from(JSON.stringify(body)), options);
}

for (let message; (message = await channel.get(`${prefix}.domain.gpke.wechsel`)); ) {
  // The queue carries other use cases too. Without an ack, they are back in it when this program ends.
  if (message.properties.headers?.["edi-pruefidentifikator"] !== "55001") continue;
  const anmeldung: Received55001 = JSON.parse(message.content.toString());
  const id: string = message.properties.messageId;
  console.log(describe(anmeldung));
  publish("verdicts", { message_id: id, accepted: true }, id);
  publish("send", confirmation(anmeldung), id);
  // After a crash the message comes again, and the adapter drops what is repeated under the same id.
  await channel.waitForConfirms();
  channel.ack(message);
}
await channel.close();
await connection.close();
