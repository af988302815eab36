export { CompactMenu as MainMenu } from "../shell/Menus.tsx";
