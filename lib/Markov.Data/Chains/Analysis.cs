using System.Numerics;
using System.Text.Json.Nodes;

namespace Markov.Data;

/// <summary>What <c>markov analyze</c> is asked.</summary>
internal sealed record AnalysisRequest(string Path, ReadOptions Reading)
{
    public bool AsJson { get; init; }

    public bool InDoubles { get; init; }

    public bool ByColumns { get; init; }

    public bool Normalize { get; init; }

    public bool IsContinuous { get; init; }

    public string? From { get; init; }

    public int? Steps { get; init; }

    public double? Time { get; init; }

    public IReadOnlyList<string> To { get; init; } = [];
}

/// <summary>
/// The classes, stationary vectors, distribution and hitting times of the chain in a file, as a report or as JSON.
/// </summary>
internal static class Analysis
{
    private const int MostExactEntries = 1_000;

    /// <summary>The result, and the notes that belong beside it.</summary>
    public static (string Text, IReadOnlyList<string> Notes) Run(AnalysisRequest request)
    {
        var file = TextFile.At(request.Path, request.Reading);
        var table = LargeMatrixMarket.Find(file) ?? ChainFile.Find(file, TableContent.Numbers);
        if (request.InDoubles)
        {
            return Describe(Build<double>(table, request), request, []);
        }

        if (IsTooLargeForExactWork(table))
        {
            var why =
                $"The results are in floating point: exact work is for up to {Limits.ExactDenseStates} "
                + $"states and {Wording.Whole(MostExactEntries)} nonzero entries.";
            return Describe(Build<double>(table, request), request, [why]);
        }

        var chain = Build<Fraction>(table, request);
        try
        {
            return Describe(chain, request, []);
        }
        catch (MarkovException error) when (error.IsLimitOfExactWork)
        {
            return Describe(
                Build<double>(table, request),
                request,
                ["The exact fractions grew too long, so the results are in floating point."]
            );
        }
    }

    private static bool IsTooLargeForExactWork(MatrixCells table) =>
        table.Numbers is not null
        || table.Size > Limits.ExactDenseStates
        || table.Cells.Count(entry => entry.Cell.Text.AsSpan().ContainsAnyInRange('1', '9')) > MostExactEntries;

    private static Chain<T> Build<T>(MatrixCells table, AnalysisRequest request)
        where T : INumberBase<T>
    {
        var options = new MatrixOptions(request.ByColumns, request.Normalize)
        {
            ByColumnsOption = "`--columns`",
            NormalizeOption = "`--normalize`",
            ContinuousOption = "`--continuous`",
        };
        var matrix = new WrittenMatrix<T>(table, null);
        return request.IsContinuous ? matrix.ToContinuous(options) : matrix.ToChain(options, options);
    }

    private static (string, IReadOnlyList<string>) Describe<T>(
        Chain<T> chain,
        AnalysisRequest request,
        string[] remarks
    )
        where T : INumberBase<T>
    {
        object[] to = [.. request.To.Select(name => Named(chain.States, name))];
        var distribution = request.From is null
            ? null
            : Distribution(chain, request, Named(chain.States, request.From));
        var classes = chain.Classify();
        var stationary = chain.Stationary();
        var hitting = to.Length > 0 ? chain.Hitting(to) : null;
        var notes = chain is DiscreteChain<T> discrete ? discrete.Notes : ((ContinuousChain<T>)chain).Notes;
        if (!request.AsJson)
        {
            Block[] later = distribution is null ? [] : [DistributionHeading(request), .. distribution.Describe()];
            var report = new Report([
                .. chain.Describe().Where(block => block is not Block.Note),
                .. Headed("Classes", classes),
                .. Headed("Stationary distribution", stationary),
                .. later,
                .. Headed("Hitting", hitting),
            ]);
            return (report.ToString(), [.. notes, .. remarks]);
        }

        if ((long)classes.ClosedClasses.Count * chain.States.Count > Limits.StoredNumbers)
        {
            throw new MarkovException(
                $"One stationary vector for each of {Wording.Whole(classes.ClosedClasses.Count)} closed "
                    + $"classes is past the limit of {Wording.Count(Limits.StoredNumbers, "number")}. "
                    + $"Leave out `--json`."
            );
        }

        var json = new JsonObject
        {
            ["kind"] = JsonOutput.Kind(chain),
            ["states"] = JsonOutput.Names(chain.States),
            ["classes"] = JsonOutput.List(
                classes.Classes.Select(found => new JsonObject
                {
                    ["states"] = JsonOutput.Names(found.States),
                    ["closed"] = found.IsClosed,
                    ["period"] = found.Period,
                })
            ),
            ["stationary"] = JsonOutput.List(stationary.Vectors.Select(JsonOutput.Numbers)),
        };
        if (distribution is IStateValues values)
        {
            json["distribution"] = JsonOutput.Numbers(values.Cast<object>());
        }

        if (hitting is not null)
        {
            json["hitting"] = new JsonObject
            {
                ["probability"] = JsonOutput.Numbers(hitting.Probability),
                ["meanTime"] = JsonOutput.Numbers(hitting.MeanTime),
            };
        }

        return (JsonOutput.Write(json), [.. notes, .. remarks]);
    }

    private static Block.Heading DistributionHeading(AnalysisRequest request)
    {
        var when = request.Steps is { } steps
            ? $"after {Wording.Count(steps, "step")}"
            : $"at time {JsonOutput.Number(request.Time ?? 0)}";
        return new($"Distribution {when}, from {request.From ?? ""}");
    }

    private static IEnumerable<Block> Headed(string title, Result? result)
    {
        if (result is null)
        {
            return [];
        }

        var blocks = result.Describe().ToList();
        return blocks is [Block.Heading, ..] ? blocks : blocks.Prepend(new Block.Heading(title));
    }

    private static Result Distribution<T>(Chain<T> chain, AnalysisRequest request, State from)
        where T : INumberBase<T> =>
        (chain, request) switch
        {
            (DiscreteChain<T> discrete, { Steps: { } steps }) => discrete.DistributionAfter(steps, from),
            (ContinuousChain<T> continuous, { Time: { } time }) => continuous.DistributionAt(time, from),
            _ => throw new MarkovException(
                chain.IsDiscrete
                    ? "This chain is in discrete time, as its rows sum to 1. Pass `--steps N`, not `--time`."
                    : "This chain is in continuous time, as its entries are rates. Pass `--time T`, not `--steps`."
            ),
        };

    /// <summary>As in files, a name may differ in case or outer spaces when that leaves no doubt.</summary>
    private static State Named(StateSet states, string name) =>
        !states.Contains(name)
        && states.Where(state => Labels.Key(state.Name) == Labels.Key(name)).ToList() is [var only]
            ? only
            : states[states.IndexOf(name)];
}
