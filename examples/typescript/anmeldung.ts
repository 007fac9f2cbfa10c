// Reads an Anmeldung (55001), and makes its confirmation (55002). `npm run types` writes both types.
import type { Received55001 } from "./types/55001.js";
import type { Request55002 } from "./types/55002.js";

export function describe({ vorgang }: Received55001): string {
  const customer = vorgang.kunde_des_lieferanten?.[0];
  const name = customer?.company_name ?? words(customer?.title, customer?.first_name, customer?.last_name);
  const address = vorgang.korrespondenzanschrift_des_kunden_des_lieferanten?.[0];
  const place = `${words(address?.street_name, address?.house_number)}, ${words(address?.postcode, address?.city)}`;
  // An instant is in UTC, so the first of January starts on 31 December at 23:00.
  const start = new Date(vorgang.beginn.instant).toLocaleDateString("de-DE", { timeZone: "Europe/Berlin" });
  return `${name}, ${place}, from ${start}`;
}

// The adapter adds the parties, the reference, the start and the Marktlokation.
type Decision = { vorgang: Partial<Request55002["vorgang"]> };

// A real backend looks the Marktlokation up, and may refuse with a 55003.
export function confirmation({ vorgang }: Received55001): Decision {
  return {
    vorgang: {
      pruefidentifikator: "55002",
      status_der_antwort: [{ code: "A51" }], // Zustimmung
      transaktionsgrund: { code: vorgang.transaktionsgrund.code, ergaenzung: "ZW6" }, // it has no meter
      geplantes_produktpaket: "1",
    },
  };
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
