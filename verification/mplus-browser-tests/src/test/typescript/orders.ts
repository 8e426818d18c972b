import type { paths } from "./api";

type Missing = paths["/orders/{id}"]["get"]["responses"][404]["content"]["application/json"];

/** A route without an envelope has exact codes and members, too. */
export function describe(error: Missing): [404001, string] {
  return [error.code, error.message];
}
