using System.Numerics;
using System.Text.Json.Nodes;

namespace Markov.Data;

/// <summary>The kit's own JSON for a chain, and the other JSON layouts in which matrices come.</summary>
internal static class ChainJson
{
    private const string Format = "markov-chain";
    private const int Version = 1;

    public static string Write<T>(Chain<T> chain)
        where T : INumberBase<T> =>
        JsonOutput.Write(
            new JsonObject
            {
                ["format"] = Format,
                ["version"] = Version,
                ["kind"] = JsonOutput.Kind(chain),
                ["states"] = JsonOutput.Names(chain.States),
                ["arrows"] = JsonOutput.List(
                    chain.Arrows.Select(arrow => new JsonArray(
                        arrow.From.Name,
                        arrow.To.Name,
                        JsonOutput.Number(arrow.Weight)
                    ))
                ),
            }
        ) + "\n";

    public static MatrixCells Find(JsonItem json, TableContent content)
    {
        if (json["version"] is { } version && json["format"]?.Text == Format && version.Text != $"{Version}")
        {
            throw version.Fault(
                $"this chain is in version {Wording.Shorten(version.Text)} of the format, "
                    + $"and this kit reads version {Version}. Update the kit."
            );
        }

        var names = (json["states"] ?? json["labels"]) is { IsList: true } states
            ? states.PlainList().Select(State.NameOf).ToArray()
            : null;
        var matrix = json["matrix"]
            ?? json["transitionMatrix"]
            ?? json["transition_matrix"]
            ?? json["generator"]
            ?? json["counts"]
            ?? (json["P"] ?? json["Q"] ?? json["transitions"]) switch
            {
                { IsList: true } list => list,
                _ => null,
            };
        var found =
            names is not null && json["arrows"] is { } arrows ? Arrows(arrows, names) : Table(matrix ?? json, content);
        if (names is not null && found.Names is null)
        {
            found =
                names.Length == found.Size
                    ? found with
                    {
                        Names = names,
                    }
                    : throw json.Fault(
                        $"the matrix has {Wording.Count(found.Size, "row")}, but "
                            + $"{Wording.Count(names.Length, "state is", "states are")} named. Give one name per row."
                    );
        }

        return json["kind"] is { Items: null } kind
            ? found with
            {
                IsContinuous = kind.Text is "continuous" or "discrete"
                    ? kind.Text == "continuous"
                    : throw kind.Fault("the kind must be \"discrete\" or \"continuous\"."),
            }
            : found;
    }

    private static MatrixCells Table(JsonItem json, TableContent content)
    {
        if (json is not { Keys: { } outer, Items: [{ Keys: not null }, ..] rows })
        {
            var isBare =
                json is { IsList: true, Items: [{ IsList: true }, ..] }
                && json.Items.TrueForAll(row =>
                    row.Items?.Count == json.Items.Count
                    && (
                        content == TableContent.Symbols
                        || row.Items.TrueForAll(cell => cell.Text.Length == 0 || NumberStyle.IsNumber(cell.Text))
                    )
                );
            return MatrixLayout.Find(new(JsonTable.Rows(json), ',', isBare), content);
        }

        // An object leaves out its zeros, so a state that is never entered has no column until one is added.
        var everyState = new JsonItem(json.Line, "", outer.ConvertAll(_ => new JsonItem(json.Line, "")), outer);
        var table = JsonTable.Records([everyState, .. rows], ["", .. outer]);
        table.RemoveAt(1);
        var found = MatrixLayout.Find(new(table, ','), content);
        return found with
        {
            Notes =
            [
                .. found.Notes,
                "Each outer key was read as a row. "
                    + "By default pandas writes one per column: use to_json(orient=\"index\").",
            ],
        };
    }

    private static MatrixCells Arrows(JsonItem arrows, string[] names)
    {
        var states = StateSet.Declare(names);
        return new MatrixCells(
            names,
            names.Length,
            arrows
                .List()
                .ConvertAll(arrow =>
                    (
                        arrow.IsList
                            ? arrow.PlainList()
                            :
                            [
                                .. new[] { arrow["from"], arrow["to"], arrow.Items?.Count == 3 ? arrow.Items[2] : null }
                                    .OfType<JsonItem>()
                                    .Select(part => part.Plain()),
                            ]
                    )
                        is [var from, var to, var value]
                    && states.Contains(from)
                    && states.Contains(to)
                        ? (states.IndexOf(from), states.IndexOf(to), new TextCell(value, arrow.Line, 3))
                        : throw arrow.Fault(
                            $"an arrow is [from, to, value], between two of the states {states.Quoted()}."
                        )
                )
        ).WithoutRepeats();
    }
}
