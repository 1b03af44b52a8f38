using System.Numerics;
using System.Text.Json.Nodes;

namespace Markov.Data;

/// <summary>The kit's own JSON for a chain, and the other JSON layouts in which matrices come.</summary>
internal static class ChainJson
{
    private const string Format = "markov-chain";
    private const int Version = 1;

    private static readonly string[] MatrixKeys =
    [
        "matrix",
        "transitionMatrix",
        "transition_matrix",
        "generator",
        "counts",
    ];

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
        var found =
            names is not null && json["arrows"] is { } arrows ? Arrows(arrows, names) : Table(MatrixIn(json), content);
        if (names is not null && found.Names is null)
        {
            RequireNamePerRow(json, names.Length, found.Size);
            found = found with { Names = names };
        }

        return json["kind"] is { Items: null } kind ? found with { IsContinuous = IsContinuous(kind) } : found;
    }

    /// <summary>The member that holds the matrix, or else the whole.</summary>
    private static JsonItem MatrixIn(JsonItem json)
    {
        var named = MatrixKeys.Select(key => json[key]).FirstOrDefault(member => member is not null);

        // These keys could also be states, whose rows are objects.
        var doubtful = json["P"] ?? json["Q"] ?? json["transitions"];
        return named ?? (doubtful is { IsList: true } ? doubtful : json);
    }

    private static void RequireNamePerRow(JsonItem json, int names, int rows)
    {
        if (names != rows)
        {
            throw json.Fault(
                $"the matrix has {Wording.Count(rows, "row")}, but "
                    + $"{Wording.Count(names, "state is", "states are")} named. Give one name per row."
            );
        }
    }

    private static bool IsContinuous(JsonItem kind) =>
        kind.Text switch
        {
            "continuous" => true,
            "discrete" => false,
            _ => throw kind.Fault("the kind must be \"discrete\" or \"continuous\"."),
        };

    /// <summary>Whether this is a square list of lists with no room for names.</summary>
    private static bool IsBareMatrix(JsonItem json, TableContent content)
    {
        bool IsEntry(JsonItem item) =>
            content == TableContent.Symbols || item.Text.Length == 0 || NumberStyle.IsNumber(item.Text);

        return json is { IsList: true, Items: [{ IsList: true }, ..] rows }
            && rows.TrueForAll(row => row.Items?.Count == rows.Count && row.Items.TrueForAll(IsEntry));
    }

    private static MatrixCells Table(JsonItem json, TableContent content)
    {
        if (json is not { Keys: { } outer, Items: [{ Keys: not null }, ..] rows })
        {
            var isBare = IsBareMatrix(json, content);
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
        var entries = arrows.List().ConvertAll(arrow => Entry(arrow, states));
        return new MatrixCells(names, names.Length, entries).WithoutRepeats();
    }

    private static (int Row, int Column, TextCell Cell) Entry(JsonItem arrow, StateSet states) =>
        PartsOf(arrow) is [var from, var to, var value] && states.Contains(from) && states.Contains(to)
            ? (states.IndexOf(from), states.IndexOf(to), new TextCell(value, arrow.Line, 3))
            : throw arrow.Fault($"an arrow is [from, to, value], between two of the states {states.Quoted()}.");

    private static string[] PartsOf(JsonItem arrow)
    {
        if (arrow.IsList)
        {
            return arrow.PlainList();
        }

        // In an object, the third member is the value, whatever its key.
        JsonItem?[] parts = [arrow["from"], arrow["to"], arrow.Items?.Count == 3 ? arrow.Items[2] : null];
        return [.. parts.OfType<JsonItem>().Select(part => part.Plain())];
    }
}
