export * from "limbwise/index";
