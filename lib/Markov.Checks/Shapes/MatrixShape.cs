namespace Markov.Checks;

/// <summary>Rows of equal length, whose rows and columns may be named by states.</summary>
/// <param name="Rows">The list of rows, whose entry is the shape of one row.</param>
internal sealed partial record MatrixShape(VectorShape Rows) : TypedShape
{
    public override string Wanted =>
        $"a matrix of {Wording.Count(Rows.Count, "row")} and {Wording.Count(Row.Count, "column")}, "
        + $"written like \"[1 2; 3 4]\"";

    private VectorShape Row => (VectorShape)Rows.Entry;

    /// <summary>A matrix as a student would type it, "[1 2; 3 4]". Null for any other response.</summary>
    public static string? AsTyped(Response response)
    {
        static IReadOnlyList<Response> Within(Response list) =>
            (list as Response.Labelled)?.Values
            ?? (list is Response.Items { IsTuple: false } items ? items.Values : []);

        var rows = Within(response).Select(Within).ToList();
        var entries = rows.SelectMany(row => row).ToList();
        var isGrid = entries.Count > 0 && rows.All(row => row.Count == rows[0].Count);
        if (!isGrid || !entries.All(entry => entry is Response.Number or Response.Expression or Response.Infinite))
        {
            return null;
        }

        var gap = entries.Any(entry => entry is Response.Expression) ? ", " : " ";
        return $"[{string.Join("; ", rows.Select(row => string.Join(gap, row)))}]";
    }

    public override IEnumerable<(Response Value, string Message)> UsualMistakes(Response answer)
    {
        var rows = Parts(answer);
        if (Rows.Count == Row.Count)
        {
            yield return (
                Transposed(answer),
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
        var isTruncated = VectorShape.IsTruncated(mine.SelectMany(Parts), right.SelectMany(Parts), tolerance);
        return DiagnoseRows(mine, right, tolerance) + (isTruncated ? $" {NumberShape.IntegerDivision}" : "");
    }

    private string DiagnoseRows(IReadOnlyList<Response> mine, IReadOnlyList<Response> right, Tolerance tolerance)
    {
        if (
            Row.Entry is NumberShape
            && VectorShape.IsReordered([.. mine.SelectMany(Parts)], [.. right.SelectMany(Parts)], tolerance)
        )
        {
            var order = Rows.Labels is null ? "" : $" Without names, the order of the rows is {Rows.Order}.";
            return $"Those are the right entries, but not all in the right places.{order}";
        }

        var wrong = VectorShape.WrongPlaces(mine, right, tolerance);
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

        if (wrong.Length == Rows.Count)
        {
            return $"Every row has something wrong. Start with row {Rows.Place(0)}, and work out one entry at a time.";
        }

        var places = (wrong.Length == 1 ? "row " : "rows ") + Wording.List(wrong.Select(Rows.Place));
        return $"Look again at {places}. {VectorShape.TheRest(wrong, mine, right, tolerance)}";
    }

    private static Response.Items Transposed(Response standard)
    {
        var rows = Parts(standard);
        return new([.. Parts(rows[0]).Select((_, j) => new Response.Items([.. rows.Select(row => Parts(row)[j])]))]);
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
}
