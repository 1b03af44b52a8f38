using System.Text.Json.Nodes;

namespace Markov.Data;

/// <summary>
/// What <c>markov fit</c> prints: an estimate as a report or as JSON, and the notes that belong beside it.
/// </summary>
internal static class FitReport
{
    public static (string Text, IReadOnlyList<string> Notes) Of(Estimate fit, bool asJson) =>
        (asJson ? JsonOutput.Write(Json(fit.Counts, fit.Probabilities)) : Text(fit), fit.Notes);

    public static (string Text, IReadOnlyList<string> Notes) Of(RateEstimate fit, bool asJson)
    {
        if (!asJson)
        {
            return (Text(fit), fit.Notes);
        }

        var json = Json(fit.Counts, fit.Rates);
        json["timeSpent"] = JsonOutput.Numbers(fit.TimeSpent);
        return (JsonOutput.Write(json), fit.Notes);
    }

    /// <summary>
    /// The estimate, if the file is plainly a table of counts: the same names above and beside whole numbers.
    /// </summary>
    public static Estimate? IfCounts(TextFile file)
    {
        const int LargestTried = 1 << 20;
        MatrixCells table;
        try
        {
            table = file.Length <= LargestTried ? ChainFile.Find(file, TableContent.Counts) : new(null, 0, []);
        }
        catch (MarkovException)
        {
            return null;
        }

        return table is { IsPaired: true, Size: > 1 } ? ChainFile.ReadCounts(file) : null;
    }

    private static string Text(Result fit) =>
        new Report(fit.Describe().Where(block => block is not Block.Note { IsWarning: false })).ToString();

    private static JsonObject Json(StateMatrix<Fraction> counts, StateTable<Fraction?> estimate)
    {
        var all = Enumerable.Range(0, counts.Rows.Count);
        return new()
        {
            ["states"] = JsonOutput.Names(counts.Rows),
            ["counts"] = JsonOutput.List(all.Select(i => JsonOutput.Numbers(all.Select(j => counts.At(i, j))))),
            ["estimate"] = JsonOutput.List(
                all.Select(i =>
                    estimate.At(i, 0) is null ? null : JsonOutput.Numbers(all.Select(j => estimate.At(i, j)))
                )
            ),
        };
    }
}
