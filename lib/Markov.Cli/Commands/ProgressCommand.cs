using System.CommandLine;
using System.Globalization;
using Markov.Checks;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov progress</c>: what <c>Progress</c> shows in a notebook, and its reset.</summary>
internal sealed class ProgressCommand : Command
{
    private readonly Argument<string?> partName = new("PART")
    {
        Description = "A chapter's number, or the name of a lab or a lesson. By default, the whole course.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> reset = new("--reset") { Description = "Forget that progress, and keep a backup." };
    private readonly Option<bool> yes = new("--yes") { Description = "With --reset: do not ask first." };

    public ProgressCommand()
        : base("progress", "Show what you have solved and what to revise next, or reset it.")
    {
        Add(partName);
        Add(reset);
        Add(yes);
        SetAction((arguments, cancellation) => Task.FromResult(Run(arguments, cancellation)));
    }

    private static CoursePart Find(CourseProgress progress, string name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var chapter)
            ? progress.Find(chapter) ?? progress.Find(name) ?? throw new HostingException(progress.NoChapter(chapter))
            : progress.Find(name) ?? throw new HostingException(progress.NoLab(name));

    private static Feedback Reset(
        ProgressReset resetting,
        CoursePart? part,
        bool isAgreed,
        CancellationToken cancellation
    )
    {
        if (isAgreed || resetting.Describe(part) is not { } loss || Consent.IsGiven($"{loss} Reset?", cancellation))
        {
            return resetting.Perform(part);
        }

        throw new HostingException(Consent.CanBeAsked ? "Nothing was reset." : $"{loss} To go ahead, add --yes.");
    }

    private int Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (isReset, isAgreed) = (arguments.GetValue(reset), arguments.GetValue(yes));
        if (isAgreed && !isReset)
        {
            throw new HostingException("--yes goes with --reset.");
        }

        var journal = new ProgressJournal(TimeProvider.System);
        journal.KeepIn(ProgressFile.Of(UserFolders.Current()));
        var progress = new CourseProgress(QuestionSet.All, new LessonShelf(), journal);
        var part = arguments.GetValue(partName) is { } name ? Find(progress, name) : null;

        // A record that cannot be read must not pass for an empty one.
        journal.Read();
        if (!journal.IsKept)
        {
            throw new HostingException(string.Join('\n', journal.Warnings));
        }

        var card = (isReset, part) switch
        {
            (true, _) => Reset(new(journal), part, isAgreed, cancellation),
            (_, null) => progress.ShowAll(),
            _ => progress.Show(part, latest: _ => null),
        };
        Console.WriteLine(card.ToString().ReplaceLineEndings());
        return ExitCode.Done;
    }
}
