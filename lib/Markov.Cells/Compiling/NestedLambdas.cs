using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>The compiler tries a lambda once for each overload, so its work multiplies with each one inside another.</summary>
internal static class NestedLambdas
{
    /// <summary>Whether some lambdas of a cell stand this many deep.</summary>
    public static bool Reach(int depth, SyntaxTree cell) =>
        cell.GetRoot()
            .DescendantNodes()
            .OfType<AnonymousFunctionExpressionSyntax>()
            .Any(lambda => lambda.AncestorsAndSelf().OfType<AnonymousFunctionExpressionSyntax>().Count() >= depth);
}
