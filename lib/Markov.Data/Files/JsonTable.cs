namespace Markov.Data;

/// <summary>Lays JSON out as the rows of a table, so that it goes through the same reader as CSV.</summary>
internal static class JsonTable
{
    /// <summary>A list of values, lists or records; an object of columns; or pandas' "split" layout.</summary>
    public static List<TextRow> Rows(JsonItem json)
    {
        if (json["columns"] is { IsList: true } columns && json["data"] is { } data)
        {
            return SplitLayout(columns, data, json["index"]?.PlainList());
        }

        if (Wrapped(json) is { IsList: true } inner)
        {
            return Rows(inner);
        }

        return json.Items switch
        {
            null or [] => throw json.Fault("this JSON holds no table."),
            [{ Keys: not null }, ..] records when json.IsList => Records(records, names: null),
            [{ IsList: true }, ..] lists when json.IsList => lists.ConvertAll(row => new TextRow(
                row.Line,
                row.PlainList() is [_, ..] cells ? cells : [""]
            )),
            var values when json.IsList =>
            [
                new(json.Line, ["state"]),
                .. values.Select(value => new TextRow(value.Line, [value.Plain()])),
            ],
            var parts => Columns(json, parts),
        };
    }

    /// <summary>One row per object, with its name first if <paramref name="names"/> are given.</summary>
    public static List<TextRow> Records(List<JsonItem> records, List<string>? names)
    {
        List<string> keys =
        [
            .. records
                .SelectMany(record =>
                    record.Keys ?? throw record.Fault("an object belongs here, as in the items around it.")
                )
                .Distinct(),
        ];
        if ((long)keys.Count * records.Count > Limits.StoredNumbers)
        {
            throw records[0]
                .Fault(
                    $"these objects make a table past the limit of "
                        + $"{Wording.Count(Limits.StoredNumbers, "cell")}. Write a list of arrows (from, to, value)."
                );
        }

        TextRow Row(JsonItem record, int i)
        {
            var values = record.Keys!.Zip(record.Items!).ToDictionary();
            var cells = keys.Select(key => values.GetValueOrDefault(key)?.Plain() ?? "");
            return new(record.Line, names is null ? [.. cells] : [names[i], .. cells]);
        }

        return [new(records[0].Line, names is null ? [.. keys] : ["from", .. keys]), .. records.Select(Row)];
    }

    /// <summary>The member that may hold the table: one with a usual key, or the only one if it is nested.</summary>
    private static JsonItem? Wrapped(JsonItem json)
    {
        var named = json["sequences"] ?? json["sequence"] ?? json["data"] ?? json["records"];
        return named ?? (json is { Keys.Count: 1, Items: [{ Items: [{ Items: not null }, ..] } only] } ? only : null);
    }

    private static List<TextRow> SplitLayout(JsonItem columns, JsonItem data, string[]? index)
    {
        TextRow Row(JsonItem row, string label) =>
            new(row.Line, index is null ? row.PlainList() : [label, .. row.PlainList()]);

        return [Row(columns, ""), .. data.List().Select((row, i) => Row(row, index?.ElementAtOrDefault(i) ?? ""))];
    }

    private static List<TextRow> Columns(JsonItem json, List<JsonItem> columns)
    {
        var first = columns[0];
        bool IsLikeFirst(JsonItem column) =>
            column.Items is not null
            && column.Items.Count == first.Items!.Count
            && (column.Keys ?? []).SequenceEqual(first.Keys ?? []);

        if (columns.Find(column => !IsLikeFirst(column)) is { } odd)
        {
            throw odd.Fault(
                "this JSON is not a table. Give \"states\" and \"matrix\", a list of records, or columns of one length."
            );
        }

        return
        [
            new(json.Line, [.. json.Keys!]),
            .. first.Items!.Select(
                (item, i) => new TextRow(item.Line, [.. columns.Select(column => column.Items![i].Plain())])
            ),
        ];
    }
}
