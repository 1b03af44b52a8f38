namespace Markov.Exercises;

public static partial class Course
{
    /// <inheritdoc cref="Hint"/>
    public static Feedback Help(object? about = null) => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Help(Delegate about) => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Help<TResult>(Func<TResult> about) => EmptyCard();
}
