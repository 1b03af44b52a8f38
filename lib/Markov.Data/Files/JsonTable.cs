namespace Markov.Data;

/// <summary>Lays JSON out as the rows of a table, so that it goes through the same reader as CSV.</summary>
internal static class JsonTable
{
    /// <summary>A list of values, lists or records; an object of columns; or pandas' "split" layout.</summary>
    public static List<TextRow> Rows(JsonItem json)
    {
        if (json["columns"] is { IsList: true } columns && json["data"] is { } data)
        {
            var index = json["index"]?.PlainList();
            return
            [
                new(columns.Line, index is null ? columns.PlainList() : ["", .. columns.PlainList()]),
                .. data.List()
                    .Select(
                        (row, i) =>
                            new TextRow(
                                row.Line,
                                index is null
                                    ? row.PlainList()
                                    : [index.ElementAtOrDefault(i) ?? "", .. row.PlainList()]
                            )
                    ),
            ];
        }

        if (
            (
                json["sequences"]
                ?? json["sequence"]
                ?? json["data"]
                ?? json["records"]
                ?? (json is { Keys.Count: 1, Items: [{ Items: [{ Items: not null }, ..] } only] } ? only : null)
            ) is
            { IsList: true } inner
        )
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

        return
        [
            new(records[0].Line, names is null ? [.. keys] : ["from", .. keys]),
            .. records.Select(
                (record, i) =>
                {
                    var values = record.Keys!.Zip(record.Items!).ToDictionary();
                    var cells = keys.Select(key => values.GetValueOrDefault(key)?.Plain() ?? "");
                    return new TextRow(record.Line, names is null ? [.. cells] : [names[i], .. cells]);
                }
            ),
        ];
    }

    private static List<TextRow> Columns(JsonItem json, List<JsonItem> columns)
    {
        var first = columns[0];
        foreach (
            var odd in columns.Where(column =>
                column.Items is null
                || column.Items.Count != first.Items!.Count
                || !(column.Keys ?? []).SequenceEqual(first.Keys ?? [])
            )
        )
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
