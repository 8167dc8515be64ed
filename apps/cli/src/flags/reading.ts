// The flags of every command that reads an instance.
import { FORMATS } from "@sfvs/io";
import { type Command, Option } from "commander";
import { appended, numberOrText, wholeNumber } from "./values.js";

/** Commander takes a flag that begins with `--no-` for the opposite of another. This one is an option of its own. */
function noHeader(): Option {
  const option = new Option("--no-header", "the first row is data; columns go by number, from 1");
  option.negate = false;
  return option;
}

export function readingFlags(command: Command): Command {
  return command
    .optionsGroup("What the columns mean:")
    .option("--start <col>", "where an interval or arc starts: a number, time or date")
    .option("--end <col>", "where it ends")
    .option("--date <col>", "the day of a row whose start and end are clock times")
    .option("--start-date <col>", "the day of its start alone")
    .option("--end-date <col>", "the day of its end")
    .option("--period <p>", "wrap round a circle of this length, such as 360 or 24h")
    .option("--top <col>", "the first of two scores, ranks or times")
    .option("--bottom <col>", "the second")
    .option("--source <col>", "one end of an edge")
    .option("--target <col>", "the other")
    .option("--group <col>", "rows of different groups never meet; repeatable", appended)
    .option("--id <col>", "what names a row (default: the column id, else its number)")
    .option("--weight <col|length>", "the cost of removal (default: the column weight, else 1)")
    .option("--terminal <test>", "which rows are terminals: COL, COL=a,b, COL!=a, COL>3 or COL<3; repeatable", appended)
    .option("--fixed <test>", "which rows may not be removed; repeatable", appended)
    .option("--terminals <a,b,c|@file>", "the terminals by id, for any format; repeatable", appended)
    .option("--vertices <file>", "a table of weights and terminals for a graph's vertices")
    .optionsGroup("Which rows to read:")
    .option("--where <test>", "only those that pass; if repeated, all of the tests", appended)
    .option("--between <a,b>", "a calendar's events between two dates, recurring ones included")
    .option("--skip-invalid", "leave out rows whose position or weight cannot be read")
    .optionsGroup("How to read the file:")
    .addOption(new Option("--format <name>", "instead of detecting it").choices(FORMATS))
    .addOption(noHeader())
    .addOption(new Option("--endpoints <rule>", "whether touching spans meet").choices(["closed", "half-open"]))
    .option("--open-ends", "an empty end lasts for ever, and an empty start has always been")
    .option("--swap-ends", "exchange an end with a start that lies after it")
    .addOption(new Option("--date-order <order>", "when no value settles it").choices(["dmy", "mdy"]))
    .addOption(new Option("--decimal <mark>", "when no value settles it").choices(["point", "comma"]))
    .option("--delimiter <char>", "between the cells of a table")
    .option("--encoding <label>", "of text that is not Unicode, such as windows-1251")
    .option("--sheet <name>", "of a workbook")
    .option("--directed", "each edge runs from its first end to its second")
    .option("--undirected", "ignore the direction that a file declares")
    .option("--multigraph", "take a repeated edge as a cycle of length two")
    .option("--folders <depth>", "merge ids that, as paths, share this many leading folders", wholeNumber(1));
}

export function ruleFlags(command: Command): Command {
  return command
    .optionsGroup("The rule:")
    .option("--capacity <k|col>", "how many intervals or arcs may overlap (default: 2)", numberOrText)
    .option("--gap <span>", "keep this much free after each, such as 30m", numberOrText)
    .addOption(
      new Option("--remove <what>", "of a directed graph; vertices unless given").choices(["vertices", "edges"]),
    );
}

export function edgeDataFlag(command: Command): Command {
  return command.addOption(
    new Option("--remove <what>", "with edges, --weight and --fixed name their data").choices(["vertices", "edges"]),
  );
}
