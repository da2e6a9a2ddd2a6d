package io.hoistwright.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Removes the status 200 that the scanner supposes for routes that answer 201. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ApiDescription implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        if (operation.getResponses() != null && operation.getResponses().hasAPIResponse("201")) {
            operation.getResponses().removeAPIResponse("200");
        }
        return operation;
    }
}
