namespace Markov.Classroom;

/// <summary>How a question went.</summary>
internal enum Standing
{
    Unanswered,
    Wrong,
    Partial,
    Right,

    /// <summary>For a person to mark: answered in words, or beyond what the grader can judge.</summary>
    Written,
}

/// <summary>The automatic mark for one question.</summary>
/// <param name="Id">The question's id.</param>
/// <param name="Standing">How it went.</param>
/// <param name="Points">What it earned.</param>
/// <param name="Answer">The student's answer, as text.</param>
/// <param name="Message">Why, in words that give nothing hidden away.</param>
internal sealed record QuestionMark(string Id, Standing Standing, decimal Points, string Answer, string Message)
{
    /// <summary>A fuller reason that may quote a hidden input, for the instructor and for released feedback.</summary>
    public string? Detail { get; init; }

    /// <summary>The kind of mistake, in words that do not depend on the student's numbers.</summary>
    public string? Mistake { get; init; }

    /// <summary>Why a person should look at this mark. It is for the instructor alone.</summary>
    public string? Referral { get; init; }

    /// <summary>Whether the answer could not be read, so that nothing is known of its mathematics.</summary>
    public bool IsUnread { get; init; }

    /// <summary>Whether the points were earned by follow-through from the student's own earlier answers.</summary>
    public bool IsFollowThrough { get; init; }
}

/// <summary>Something about a submission that is not a mark.</summary>
/// <param name="Text">What was found.</param>
/// <param name="NeedsLook">Whether a person should decide something.</param>
/// <param name="IsPrivate">Whether it must stay off the student's page, as it may name others.</param>
internal sealed record Notice(string Text, bool NeedsLook = true, bool IsPrivate = false)
{
    /// <summary>The question whose mark it doubts. A person's points for that question settle it.</summary>
    public string? Question { get; init; }
}

/// <summary>One row of the results, before any mark or penalty from a person.</summary>
/// <param name="Student">The name of the row, which no other has.</param>
/// <param name="Id">The id whose numbers were used; null if nothing could be graded.</param>
/// <param name="Sender">Who the learning platform says handed it in.</param>
/// <param name="File">The file that was graded, through the archives that hold it.</param>
/// <param name="Notices">What was found about the submission.</param>
/// <param name="Marks">One for each question.</param>
internal sealed record StudentResult(
    string Student,
    string? Id,
    Sender? Sender,
    string File,
    IReadOnlyList<Notice> Notices,
    IReadOnlyList<QuestionMark> Marks
);

/// <summary>The content of marks.json: the results of a whole class, or of one shard of it.</summary>
/// <param name="Assignment">The assignment's name.</param>
/// <param name="Master">The fingerprint of the master.</param>
/// <param name="Batch">The fingerprint of all the submissions.</param>
/// <param name="Shard">Which part of them this holds.</param>
/// <param name="WasSandboxed">Whether the notebooks ran under bubblewrap.</param>
/// <param name="Students">In order of name.</param>
internal sealed record ClassResults(
    string Assignment,
    string Master,
    string Batch,
    Shard Shard,
    bool WasSandboxed,
    IReadOnlyList<StudentResult> Students
)
{
    public const string FileName = "marks.json";
}
