export type { Device, Messages, Settings } from "./sensors/device.js";
export {
  createMessage,
  type Message,
  type MessageField,
  type MessageFields,
  type MessageRecord,
  type MessageSpec,
} from "./sensors/message.js";
