namespace Markov.Exercises;

public static partial class Course
{
    /// <summary>What you have solved in the whole course, practice included, and what to revise next.</summary>
    public static Feedback Progress() => Tutor.Progress();

    /// <summary>Which questions of a chapter you have solved, in any notebook and at any time.</summary>
    /// <param name="chapter">The chapter's number.</param>
    public static Feedback Progress(int chapter) => Tutor.Progress(chapter);

    /// <summary>Which questions of a lab or a lesson you have solved, in any notebook and at any time.</summary>
    /// <param name="lab">The name of a lab's notebook, such as "pagerank", or of a lesson.</param>
    public static Feedback Progress(string lab) => Tutor.Progress(lab);

    /// <summary>
    /// Forgets your progress in a chapter and its practice, and keeps a backup. At first it only gives you a code.
    /// </summary>
    /// <param name="chapter">The chapter's number.</param>
    /// <param name="confirm">The code. It works once, so Run All cannot repeat the reset.</param>
    /// <exception cref="MarkovException">The file of your progress cannot be changed.</exception>
    public static Feedback ResetProgress(int chapter, string confirm = "") => Tutor.ResetProgress(chapter, confirm);

    /// <summary>
    /// Forgets all your progress, or that in one lab or lesson, and keeps a backup. At first it only gives you a code.
    /// </summary>
    /// <param name="name">The name of a lab or a lesson. Leave it out for the whole course.</param>
    /// <param name="confirm">The code. It works once, so Run All cannot repeat the reset.</param>
    /// <exception cref="MarkovException">The file of your progress cannot be changed.</exception>
    public static Feedback ResetProgress(string? name = null, string confirm = "") =>
        Tutor.ResetProgress(name, confirm);
}
