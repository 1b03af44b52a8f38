namespace Markov.Checks;

/// <summary>Rows of equal length, whose rows and columns may be named by states.</summary>
/// <param name="Rows">The list of rows, whose entry is the shape of one row.</param>
internal sealed record MatrixShape(VectorShape Rows) : Shape
{
    public override string Wanted =>
        $"a matrix of {Wording.Count(Rows.Count, "row")} and {Wording.Count(Row.Count, "column")}, "
        + $"written like \"[1 2; 3 4]\"";

    private VectorShape Row => (VectorShape)Rows.Entry;

    public override IEnumerable<(Response Value, string Message)> UsualMistakes(Response answer)
    {
        var rows = Parts(answer);
        if (Rows.Count == Row.Count)
        {
            yield return (
                new Response.Items([
                    .. rows.Select((_, j) => new Response.Items([.. rows.Select(row => Parts(row)[j])])),
                ]),
                "That is the transpose: your rows are the columns. "
                    + "Check which of the two stands for \"from\" and which for \"to\"."
            );
        }

        if (rows.All(Row.IsDistribution))
        {
            yield return (VectorShape.Scaled(answer, 100), NumberShape.Percentage);
        }
    }

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (VectorShape.IsTruncated(mine.SelectMany(Parts), right.SelectMany(Parts), tolerance))
        {
            return $"Some of your entries came out as whole numbers. {NumberShape.IntegerDivision}";
        }

        if (
            Row.Entry is NumberShape
            && VectorShape.IsReordered([.. mine.SelectMany(Parts)], [.. right.SelectMany(Parts)], tolerance)
        )
        {
            var order = Rows.Labels is null ? "" : $" The order of the rows is {Rows.Order}.";
            return $"Those are the right entries, but not all in the right places.{order}";
        }

        int[] wrong = [.. Enumerable.Range(0, Rows.Count).Where(i => !tolerance.Accepts(mine[i], right[i]))];
        var rowSum = CommonSum(right);
        foreach (var i in wrong)
        {
            if (
                rowSum is { } target
                && VectorShape.Total(Parts(mine[i])) is { } total
                && !VectorShape.IsAbout(total, target)
            )
            {
                return $"Row {Rows.Place(i)} sums to {Decimals.Text(total)}, "
                    + $"but every row of this matrix must sum to {target}.";
            }
        }

        return wrong.Length == Rows.Count
            ? $"Every row has something wrong. Start with row {Rows.Place(0)}, and work out one entry at a time."
            : $"Look again at {(wrong.Length == 1 ? "row" : "rows")} "
                + $"{Wording.List(wrong.Select(Rows.Place))}. The rest is right.";
    }

    protected override Response? Standardize(Response response)
    {
        var rows = Rows.Arrange(FromTable(response) ?? FromArrows(response) ?? response)
            ?? (Rows.Count == 1 ? [response] : null);
        if (Rows.Count == 1 && rows?.Count > 1)
        {
            rows = [response];
        }

        if (rows?.Count != Rows.Count)
        {
            return null;
        }

        return new Response.Items([.. rows.Select(ReadRow)]);
    }

    // 1 for a transition matrix and 0 for a generator.
    private static int? CommonSum(IReadOnlyList<Response> rows)
    {
        if (rows.All(row => VectorShape.IsAbout(VectorShape.Total(Parts(row)), 1)))
        {
            return 1;
        }

        return rows.All(row => VectorShape.Total(Parts(row)) == Fraction.Zero) ? 0 : null;
    }

    private Response ReadRow(Response? row, int index)
    {
        try
        {
            return Row.Read(row ?? new Response.Labelled([], []));
        }
        catch (ShapeException fault)
        {
            var cause = fault is OtherFormException other ? $"a row needs {other.Mismatch}" : fault.Message;
            throw new ShapeException($"In row {Rows.Place(index)}: {cause}");
        }
    }

    // A pasted table, with the states' names above and beside it.
    private Response.Labelled? FromTable(Response response)
    {
        var lines = response is Response.Text text ? ListText.Split(text.Value).Select(ListText.Split).ToArray() : [];
        var body = lines.Skip(1).ToArray();
        if (
            lines.Length != Rows.Count + 1
            || lines[0].Length != Row.Count
            || body.Any(line => line.Length != Row.Count + 1)
        )
        {
            return null;
        }

        Response.Labelled RowOf(string[] line) =>
            new(lines[0], [.. line.Skip(1).Select(entry => new Response.Text(entry))]);
        return new([.. body.Select(line => line[0])], [.. body.Select(RowOf)]);
    }

    // (from, to, value) triples, or a dictionary whose keys are (from, to).
    private Response.Labelled? FromArrows(Response response)
    {
        List<Arrow?> arrows = response switch
        {
            Response.Labelled map => [.. map.Labels.Zip(map.Values, ArrowOfEntry)],
            Response.Items list => [.. list.Values.Select(item => ArrowOfTriple(item, list.Values.Count))],
            _ => [],
        };
        if (Rows.Labels is null || arrows.Count == 0 || arrows.Contains(null))
        {
            return null;
        }

        static Response.Labelled RowOf(IEnumerable<Arrow> row) =>
            new([.. row.Select(arrow => arrow.To)], [.. row.Select(arrow => arrow.Value)]);
        var rows = arrows.OfType<Arrow>().GroupBy(arrow => arrow.From).ToList();
        return new([.. rows.Select(row => row.Key)], [.. rows.Select(RowOf)]);
    }

    private static Arrow? ArrowOfEntry(string key, Response value) =>
        value is not (Response.Items or Response.Labelled) && ListText.Split(key) is [var from, var to]
            ? new Arrow(from, to, value)
            : null;

    private Arrow? ArrowOfTriple(Response item, int triples)
    {
        if (item is not Response.Items { IsTuple: true, Values: [var from, var to, var value] })
        {
            return null;
        }

        // Three numbers, where a row of three is due, are that row.
        var startsWithName = from is Response.Text name && !Fraction.TryParse(name.Value, out _);
        var isRow = Row.Count == 3 && triples == Rows.Count && !startsWithName;
        return isRow ? null : new Arrow(from.ToString(), to.ToString(), value);
    }

    private sealed record Arrow(string From, string To, Response Value);
}
