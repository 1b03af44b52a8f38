using System.CommandLine;
using Markov.Data;

namespace Markov.Cli;

/// <summary><c>markov fit</c>: estimates a chain from a log.</summary>
internal sealed class FitCommand : Command
{
    private readonly Option<string?> column = new("--column")
    {
        Description = "The column of states, by name or by number from 1.",
        HelpName = "C",
    };
    private readonly Option<string?> group = new("--group")
    {
        Description = "The column that tells sequences apart, or none.",
        HelpName = "C",
    };
    private readonly Option<string?> time = new("--time")
    {
        Description = "The column of times or dates, or none.",
        HelpName = "C",
    };
    private readonly Option<bool> wide = new("--wide") { Description = "Each row is a sequence." };
    private readonly Option<bool> counts = new("--counts")
    {
        Description = "The file is a table of counts, not a log.",
    };
    private readonly Option<bool> continuous = new("--continuous")
    {
        Description = "Estimate a generator from timed events.",
    };
    private readonly Option<string?> until = new("--until")
    {
        Description = "With --continuous: when the watching stopped.",
        HelpName = "T",
    };
    private readonly Option<string?> step = new("--step")
    {
        Description = "The time that one step takes, such as 1, 15min or 1day, or any.",
        HelpName = "LENGTH",
    };
    private readonly Option<string[]> cut = new("--cut")
    {
        Description = "A threshold that cuts numbers into states. Repeat it for more.",
        HelpName = "X",
    };
    private readonly Option<string[]> state = new("--state")
    {
        Description = "A possible state. Repeat it to list them all, in order.",
        HelpName = "S",
    };
    private readonly Option<string?> missing = new("--missing")
    {
        Description = "What else marks a missing value, besides a blank or NA.",
        HelpName = "TEXT",
    };
    private readonly Option<bool> dayFirst = new("--day-first")
    {
        Description = "01/02/2024 is the first of February.",
    };
    private readonly Option<bool> monthFirst = new("--month-first")
    {
        Description = "01/02/2024 is the second of January.",
    };
    private readonly Option<bool> header = new("--header") { Description = "The first row names the columns." };
    private readonly Option<bool> noHeader = new("--no-header") { Description = "The first row holds observations." };
    private readonly DataArguments data;

    public FitCommand()
        : base("fit", "Estimate a chain from a log of observed states.")
    {
        data = new(
            this,
            "The log: CSV, xlsx, JSON or text.",
            column,
            group,
            time,
            wide,
            counts,
            continuous,
            until,
            step,
            cut,
            state,
            missing,
            dayFirst,
            monthFirst,
            header,
            noHeader
        );
        SetAction(Run);
    }

    private static bool IsGiven(ParseResult arguments, Option option) =>
        arguments.GetResult(option) is { Implicit: false };

    private static bool? Either(ParseResult arguments, Option<bool> yes, Option<bool> no)
    {
        if (arguments.GetValue(yes))
        {
            return true;
        }

        return arguments.GetValue(no) ? false : null;
    }

    private Option[] AboutLogs() =>
        [
            column,
            group,
            time,
            wide,
            continuous,
            until,
            step,
            cut,
            state,
            missing,
            dayFirst,
            monthFirst,
            header,
            noHeader,
        ];

    private void RefuseClashes(ParseResult arguments)
    {
        (Option, Option)[] clashes =
        [
            (dayFirst, monthFirst),
            (header, noHeader),
            (continuous, wide),
            (continuous, step),
            .. AboutLogs().Select(option => ((Option)counts, option)),
        ];
        foreach (var (first, second) in clashes)
        {
            if (IsGiven(arguments, first) && IsGiven(arguments, second))
            {
                throw new MarkovException(
                    $"`{first.Name}` and `{second.Name}` cannot be used together. Leave one out."
                );
            }
        }

        if (IsGiven(arguments, until) && !arguments.GetValue(continuous))
        {
            throw new MarkovException(
                "`--until` ends the last stay in continuous time. Add `--continuous`, or leave it out."
            );
        }
    }

    /// <summary>The estimate from a table of counts; null if the file is to be read as a log.</summary>
    private Estimate? FitCounts(ParseResult arguments, TextFile file)
    {
        if (arguments.GetValue(counts))
        {
            return ChainFile.ReadCounts(file);
        }

        return AboutLogs().Any(option => IsGiven(arguments, option)) ? null : FitReport.IfCounts(file);
    }

    private int Run(ParseResult arguments)
    {
        RefuseClashes(arguments);
        var (file, asJson) = (TextFile.At(data.Path(arguments), data.Reading(arguments)), data.AsJson(arguments));
        if (FitCounts(arguments, file) is { } table)
        {
            return DataArguments.Print(FitReport.Of(table, asJson));
        }

        var options = new LogOptions(
            arguments.GetValue(column),
            arguments.GetValue(group),
            arguments.GetValue(time),
            arguments.GetValue(cut) is [_, ..] cuts
                ? Array.ConvertAll(cuts, text => DataArguments.Number("--cut", text))
                : null,
            arguments.GetValue(state) is [_, ..] states ? states : null,
            Either(arguments, dayFirst, monthFirst),
            arguments.GetValue(missing)
        )
        {
            IsWide = arguments.GetValue(wide),
            Step = arguments.GetValue(step),
            Until = arguments.GetValue(until),
        };
        var sheet = new Sheet(new RowSource(file), Either(arguments, header, noHeader));
        return DataArguments.Print(
            arguments.GetValue(continuous)
                ? FitReport.Of(StayCounter.Fit(sheet, options), asJson)
                : FitReport.Of(sheet.Fit(options), asJson)
        );
    }
}
