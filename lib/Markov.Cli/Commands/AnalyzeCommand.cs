using System.CommandLine;
using Markov.Data;

namespace Markov.Cli;

/// <summary><c>markov analyze</c>: reports on a matrix file.</summary>
internal sealed class AnalyzeCommand : Command
{
    private readonly Option<bool> inDoubles = new("--float") { Description = "Work in floating point, not exactly." };
    private readonly Option<bool> columns = new("--columns")
    {
        Description = "Each column, not each row, belongs to the state being left.",
    };
    private readonly Option<bool> normalize = new("--normalize")
    {
        Description = "Divide rounded rows by their sums, or work out a generator's diagonal.",
    };
    private readonly Option<bool> continuous = new("--continuous")
    {
        Description = "Read the entries as rates, whatever they sum to.",
    };
    private readonly Option<string?> from = new("--from")
    {
        Description = "The starting state of a distribution. Needs --steps or --time.",
        HelpName = "S",
    };
    private readonly Option<int?> steps = new("--steps")
    {
        Description = "The number of steps, in discrete time.",
        HelpName = "N",
    };
    private readonly Option<string?> time = new("--time")
    {
        Description = "The time, in continuous time.",
        HelpName = "T",
    };
    private readonly Option<string[]> to = new("--to")
    {
        Description = "A state to reach. Repeat it for a set of states.",
        HelpName = "S",
    };
    private readonly DataArguments data;

    public AnalyzeCommand()
        : base("analyze", "Report a chain's classes, stationary vectors, distribution and hitting times.")
    {
        data = new(
            this,
            "A transition matrix, a generator or a list of arrows: CSV, xlsx, JSON, Matrix Market or text.",
            inDoubles,
            columns,
            normalize,
            continuous,
            from,
            steps,
            time,
            to
        );
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var request = new AnalysisRequest(data.Path(arguments), data.Reading(arguments))
        {
            AsJson = data.AsJson(arguments),
            InDoubles = arguments.GetValue(inDoubles),
            ByColumns = arguments.GetValue(columns),
            Normalize = arguments.GetValue(normalize),
            IsContinuous = arguments.GetValue(continuous),
            From = arguments.GetValue(from),
            Steps = arguments.GetValue(steps),
            Time = arguments.GetValue(time) is { } text ? DataArguments.Number("--time", text) : null,
            To = arguments.GetValue(to) ?? [],
        };
        return
            request
                is { From: null, Steps: null, Time: null }
                    or { From: not null, Steps: null, Time: not null }
                    or { From: not null, Steps: not null, Time: null }
            ? DataArguments.Print(Analysis.Run(request))
            : throw new MarkovException("A distribution needs `--from S` with either `--steps N` or `--time T`.");
    }
}
