package io.hoistwright.console;

import io.hoistwright.access.Person;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.RefusedException;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;

/** Where Quarkus brings someone whom the identity provider has signed in. */
@WebServlet("/oidc")
public final class ProviderSignIn extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Office office;

    @Inject
    transient SecurityIdentity identity;

    @Inject
    transient OidcSession providerSession;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // The console's session takes over, so that signing out of it is signing out.
        try {
            Person person = office.singleSignOn().admit(identity);
            request.getSession();
            request.changeSessionId();
            office.visitor().admit(person, request.getSession());
            providerSession.logout().await().atMost(Duration.ofSeconds(30));
            response.sendRedirect("sign-in");
        } catch (RefusedException | BadInputException e) {
            providerSession.logout().await().atMost(Duration.ofSeconds(30));
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
            response.setContentType("text/plain; charset=utf-8");
            String language = request.getLocale().getLanguage();
            response.getWriter()
                    .println(
                            e instanceof RefusedException refused
                                    ? refused.sentence().in(language)
                                    : ((BadInputException) e)
                                            .problems()
                                            .get(0)
                                            .message()
                                            .in(language));
        }
    }
}
