import { Wording } from "../../generated/lexlab-web";
import { wordings } from "./handover";

export const engineWording = wordings(Wording);
