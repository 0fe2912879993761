import { clockView } from "../../../ui/screens/clock.js";
import { testLayout } from "./layout.js";

testLayout("clock", () => clockView({ time: "20:48", weekday: "Wednesday", date: "29 September 2027" }, { onTurn() {} }));
