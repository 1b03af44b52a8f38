namespace Markov.Classroom;

/// <summary>A question's mark, after a person has had their say.</summary>
internal sealed record FinalMark(MasterQuestion Question, QuestionMark Automatic, ManualMark? Manual)
{
    public decimal Points => Manual?.Points ?? Automatic.Points;

    public bool IsPending => Automatic.Standing == Standing.Written && Manual?.Points is null;
}

/// <summary>A student's result with manual marks, overrides and lateness applied.</summary>
internal sealed record Grade(StudentResult Result, IReadOnlyList<FinalMark> Marks, IReadOnlyList<Notice> Notices)
{
    // Windows has no room for a file called nul or com1.
    private static readonly string[] DeviceNames = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"];

    public Person? Person { get; init; }

    /// <summary>After any extension.</summary>
    public int DaysLate { get; init; }

    public decimal Penalty { get; init; }

    public decimal? TotalOverride { get; init; }

    /// <summary>The name of the feedback page, made of safe letters only.</summary>
    public string PageName => $"{(HasSafeName ? Result.Student : SafeName())}.html";

    public string Name => Person?.Name is { Length: > 0 } listed ? listed : Result.Sender?.Name ?? "";

    public decimal Total => TotalOverride ?? (Marks.Sum(mark => mark.Points) - Penalty);

    public int Pending => Marks.Count(mark => mark.IsPending);

    private bool HasSafeName =>
        Result.Student.Length > 0
        && Result.Student.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
        && !DeviceNames.Contains(Result.Student.TrimEnd("0123456789".ToCharArray()).ToUpperInvariant());

    /// <summary>The automatic marks alone.</summary>
    public static Grade Plain(Master master, StudentResult result) =>
        new(
            result,
            [.. master.Questions.Zip(result.Marks, (question, mark) => new FinalMark(question, mark, null))],
            result.Notices
        );

    public static Grade Of(
        Master master,
        StudentResult result,
        WrittenSheet written,
        Adjustments adjustments,
        LatePolicy policy,
        Roster? roster
    )
    {
        var (student, person, notices) = (result.Student, roster?.Find(result), result.Notices.ToList());
        FinalMark[] marks =
        [
            .. master.Questions.Zip(result.Marks, (question, mark) =>
                new FinalMark(
                    question,
                    mark,
                    Combine(adjustments.Find(student, question.Id), written.Find(student, mark))
                )
            ),
        ];
        var settled = marks.Where(mark => mark.Manual?.Points is not null).Select(mark => mark.Question.Id).ToHashSet();
        notices.RemoveAll(notice => notice.Question is { } id && settled.Contains(id));
        notices.AddRange(
            marks
                .Where(mark => mark.Manual?.IsStale == true)
                .Select(mark => new Notice(
                    $"The answer to \"{mark.Question.Id}\" has changed since it was marked. "
                        + $"The mark stands; look again in {WrittenSheet.FileName}, then empty its \"seen\" cell.",
                    IsPrivate: true
                ))
        );
        notices.AddRange(
            new[] { adjustments.Find(student, ""), adjustments.Find(student, "total") }
                .Where(row => row?.Comment.Length > 0)
                .Select(row => new Notice(row!.Comment, NeedsLook: false))
        );

        var late = adjustments.DaysLate(student)
            ?? (decimal?)((result.Sender?.Time ?? person?.Submitted) - policy.Due)?.TotalDays;
        if (
            late is null
            && (result.Sender?.IsLate == true || (policy.Due is not null && result.Sender?.Platform != Platform.Canvas))
        )
        {
            var what =
                result.Sender?.IsLate == true
                    ? "Canvas marks it late, but not by how much"
                    : "When it was handed in is not known";
            notices.Add(
                new(
                    $"{what}, so no penalty was taken. Enter its \"days late\" in {Adjustments.FileName}.",
                    IsPrivate: true
                )
            );
        }

        var days = (int)Math.Max(0, Math.Ceiling((late ?? 0) - adjustments.Extension(student)));
        if (days > 0 && policy.PercentPerDay is null)
        {
            notices.Add(
                new($"It is {Wording.Count(days, "day")} late, and no --late-penalty is set.", IsPrivate: true)
            );
        }

        return new(result, marks, notices)
        {
            Person = person,
            DaysLate = days,
            Penalty = Math.Round(
                marks.Sum(mark => mark.Points) * Math.Min(100, days * (policy.PercentPerDay ?? 0)) / 100,
                2,
                MidpointRounding.ToZero
            ),
            TotalOverride = adjustments.Find(student, "total")?.Points,
        };
    }

    private static ManualMark? Combine(ManualMark? adjusted, ManualMark? written) =>
        adjusted is { Points: null } && written is not null
            ? written with
            {
                Comment = $"{written.Comment} {adjusted.Comment}".Trim(),
            }
            : adjusted ?? written;

    // The fingerprint keeps apart two names that lose different letters.
    private string SafeName()
    {
        var letters = Result.Student.Take(60).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_');
        return $"{string.Concat(letters)}-{Stored.Fingerprint(Result.Student)[..8]}";
    }
}
