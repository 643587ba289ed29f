export const document: unknown = Reflect.get(globalThis, "document");
