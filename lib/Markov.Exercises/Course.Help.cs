namespace Markov.Exercises;

public static partial class Course
{
    /// <summary>Explains a call, a topic or a value. With nothing between the parentheses, it lists the topics.</summary>
    /// <param name="about">
    /// A call's name or a few words, between quotation marks. Or a value, to see what can be done with it.
    /// </param>
    /// <example>
    /// <code>
    /// Help("Stationary");
    /// Help("absorbing chains");
    /// Help(Frac(1, 3));
    /// </code>
    /// </example>
    public static Feedback Help(object? about = null) => HelpDesk.About(about);

    /// <summary>Explains a function, without running it: <c>Help(Hint)</c>.</summary>
    /// <param name="about">The function's name, with no parentheses after it.</param>
    public static Feedback Help(Delegate about) => HelpDesk.About(about);

    /// <summary>
    /// Explains a call that takes no arguments, without running it: <c>Help(weather.Stationary)</c>. For any other call,
    /// put its name between quotation marks.
    /// </summary>
    /// <param name="about">The call, with no parentheses after it.</param>
    public static Feedback Help<TResult>(Func<TResult> about) => HelpDesk.About(about);
}
