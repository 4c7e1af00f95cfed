/** scripts/companion.ts makes it. */
declare module "virtual:companion-kit" {
  const kit: import("./site.ts").Kit;
  export default kit;
}
